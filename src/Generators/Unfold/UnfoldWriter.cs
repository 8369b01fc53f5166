using Functional.Generators.Declarations;
using Functional.Generators.Text;

namespace Functional.Generators.Unfold;

/// <summary>Writes the sequence method and its enumerator.</summary>
internal static class UnfoldWriter
{
    public static GeneratedFile Write(UnfoldModel model)
    {
        // An extension block cannot hold a type, so the enumerator stands beside it.
        var containers = model.Method.Containers;
        int types = containers.Count - (model.Method.IsInExtensionBlock ? 1 : 0);
        var code = model.Method.StartFile();
        using (code.Blocks([.. containers.Take(types)]))
        {
            using (code.Blocks([.. containers.Skip(types)]))
            {
                WriteMethod(code, model);
            }

            code.Line();
            WriteEnumerator(code, model);
        }

        return new GeneratedFile(model.Method.HintName, code + "\n");
    }

    private static void WriteMethod(CodeWriter code, UnfoldModel model)
    {
        var method = model.Method;
        var arguments = model.Parameters.Select(parameter => parameter.Name).Prepend(method.Receiver).OfType<string>();
        code.Line(model.CanEnd
            ? $"/// <summary>The items of <see {method.Cref}/>, until it returns <c>None</c>. Each step runs when its item is read.</summary>"
            : $"/// <summary>The items of <see {method.Cref}/>, without end. Each step runs when its item is read.</summary>");
        code.Line($"/// <inheritdoc {method.Cref} path=\"/param|/typeparam\"/>");
        code.Line(MethodModel.NotInCoverage);
        code.Lines(method.Attributes);
        code.Line(method.Signature($"global::Functional.Seq<{model.EnumeratorName}{model.EnumeratorTypeParameters}, {model.ItemType}>", model.Parameters) + " =>");
        code.Line($"    new(new({string.Join(", ", arguments)}));");
    }

    private static void WriteEnumerator(CodeWriter code, UnfoldModel model)
    {
        var type = model.EnumeratorName + model.EnumeratorTypeParameters;
        code.Line($"/// <summary>Calls <see {model.Method.Cref}/> once for each item.</summary>");
        code.Line("[global::Functional.UnfoldEnumerator]");
        code.Line("[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]");
        code.Line(MethodModel.NotInCoverage);
        code.Lines(model.EnumeratorAttributes);
        using (code.Block($"{model.Method.Accessibility} {(model.IsUnsafe ? "unsafe " : "")}struct {type} : "
            + $"global::Functional.ISeqEnumerator<{type}, {model.StaticItemType}>{model.EnumeratorConstraints}"))
        {
            code.Lines(model.Fields.Select(field => $"private {(field.IsState ? "" : "readonly ")}{field.Type} {field.Name};"));
            code.Line();
            using (code.Block($"internal {model.EnumeratorName}({string.Join(", ", model.Fields.Select(field => $"{field.Type} {field.Parameter}"))})"))
            {
                code.Lines(model.Fields.Select(field => $"{field.Name} = {field.Parameter};"));
            }

            code.Line("\n/// <inheritdoc/>");
            code.Line("[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]");
            using (code.Block($"public bool TryGetNext(out {model.ItemType} item)"))
            {
                WriteStep(code, model);
            }

            code.Line("\n/// <inheritdoc/>");
            code.Line("public readonly void Dispose() { }");
        }
    }

    private static void WriteStep(CodeWriter code, UnfoldModel model)
    {
        var receiver = model.Method.Receiver is null ? null : model.Fields[0].Name;
        var arguments = model.Parameters.Zip(model.Fields.Skip(receiver is null ? 0 : 1), (parameter, field) => parameter with { Name = field.Name });
        var step = model.Method.Call(receiver, arguments);
        if (model.CanEnd)
        {
            using (code.Block($"if (!{step}.TryGetValue(out var step))"))
            {
                code.Line("item = default;\nreturn false;");
            }

            code.Line();
            step = "step";
        }

        string[] state = [.. model.Fields.Where(field => field.IsState).Select(field => field.Name)];
        code.Line($"(item, {(state is [var only] ? only : $"({string.Join(", ", state)})")}) = {step};");
        code.Line("return true;");
    }
}
