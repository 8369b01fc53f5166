using System.Security;
using Functional.Generators.Declarations;
using Functional.Generators.Signatures;
using Functional.Generators.Text;

namespace Functional.Generators.Curry;

/// <summary>Writes one overload for each number of leading arguments.</summary>
internal static class CurryWriter
{
    public static GeneratedFile Write(CurryModel model)
    {
        var code = model.Method.StartFile();
        using (code.Blocks(model.Method.Containers))
        {
            code.Line(string.Join("\n\n", Enumerable.Range(1, model.Parameters.Count - 1).Select(length => Overload(model, length))));
        }

        return new GeneratedFile(model.Method.HintName, code + "\n");
    }

    private static string Overload(CurryModel model, int length)
    {
        var method = model.Method;
        List<ParameterModel> taken = [.. model.Parameters.Take(length)];
        List<ParameterModel> rest = [.. model.Parameters.Skip(length)];
        var code = new CodeWriter();
        code.Line($"/// <summary>Applies <see {method.Cref}/> to {Listed(taken, ", ", name => $"<paramref name=\"{name}\"/>")}. Nothing runs before the last argument.</summary>");
        code.Line($"/// <inheritdoc {method.Cref} path=\"/param|/typeparam\"/>");
        code.Line($"/// <returns>A function that takes {Listed(rest, ", then ", name => $"<c>{name}</c>")}.</returns>");
        code.Line($"[global::Functional.CurriedFrom({Literals.Of(method.DocumentationId)}, {Literals.Of(model.Reverse)})]");
        code.Line(MethodModel.NotInCoverage);
        code.Lines(method.Attributes);

        var signature = method.Signature(FunctionType(rest, model.ResultType), taken);
        var call = method.Call(model.ReceiverCopy ?? method.Receiver, model.Reverse ? model.Parameters.Reverse() : model.Parameters);
        var function = string.Concat(rest.Select(parameter => parameter.Name + " => ")) + call;
        if (model.ReceiverCopy is null)
        {
            code.Line($"{signature} =>\n    {function};");
        }
        else
        {
            using (code.Block(signature))
            {
                code.Line($"var {model.ReceiverCopy} = this;\nreturn {function};");
            }
        }

        return code.ToString();
    }

    private static string FunctionType(List<ParameterModel> parameters, string? result) => Enumerable.Reverse(parameters).Aggregate(
        result,
        (inner, parameter) => inner is null ? $"global::System.Action<{parameter.Type}>" : $"global::System.Func<{parameter.Type}, {inner}>")!;

    private static string Listed(List<ParameterModel> parameters, string separator, Func<string, string> markUp) =>
        string.Join(separator, parameters.Select(parameter => markUp(SecurityElement.Escape(parameter.Name.TrimStart('@')))));
}
