using Functional.Generators.Text;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Twins;

/// <summary>Writes out the arguments that the compiler fills in from the caller, which in a twin would describe the twin.</summary>
internal static class CallerInfo
{
    public static bool IsFilledIn(IArgumentOperation argument) =>
        argument is { ArgumentKind: ArgumentKind.DefaultValue, Parameter: { } parameter }
        && parameter.GetAttributes().Any(attribute => attribute.AttributeClass?.Name
            is "CallerMemberNameAttribute" or "CallerFilePathAttribute" or "CallerLineNumberAttribute" or "CallerArgumentExpressionAttribute");

    /// <summary>Calls that the compiler makes itself, such as a collection initializer's <c>Add</c>, have no argument list.</summary>
    public static bool CanBeWritten(IArgumentOperation argument) =>
        argument.Parent is { IsImplicit: false, Syntax: var call } && (ArgumentsOf(call) is not null || call is ObjectCreationExpressionSyntax);

    public static void WriteOut(IOperation body, SourceCopier source)
    {
        foreach (var call in body.Descendants().OfType<IArgumentOperation>().Where(IsFilledIn).GroupBy(argument => argument.Parent!.Syntax))
        {
            var added = string.Join(", ", call.Select(argument => $"{Names.Escape(argument.Parameter!.Name)}: {Value(argument)}"));
            if (ArgumentsOf(call.Key) is { } list)
            {
                var close = list.GetLastToken();
                source.Replace(close, () => (list.Arguments.Count > 0 ? ", " : "") + added + close.Text);
            }
            else
            {
                var type = ((ObjectCreationExpressionSyntax)call.Key).Type;
                source.Replace(type, () => $"{source.Copy(type)}({added})");
            }
        }
    }

    /// <summary>Spells the value that the compiler passes for an omitted argument.</summary>
    public static string Value(IArgumentOperation argument) => Value(argument.Value, argument.Parameter!.Type);

    private static string Value(IOperation value, ITypeSymbol type) => value switch
    {
        IConversionOperation { ConstantValue.HasValue: false } conversion => Value(conversion.Operand, type),
        IFieldReferenceOperation { ConstantValue.HasValue: false, Field: var missing } => $"{Names.Of(missing.ContainingType)}.{missing.Name}",
        { ConstantValue.Value: DateTime time } => $"new global::System.DateTime({Literals.Of(time.Ticks)})",
        _ => LineMap.Protect(Literals.Of(value.ConstantValue.Value, type.IsValueType ? type : value.Type)),
    };

    private static BaseArgumentListSyntax? ArgumentsOf(SyntaxNode call) => call switch
    {
        InvocationExpressionSyntax invocation => invocation.ArgumentList,
        BaseObjectCreationExpressionSyntax creation => creation.ArgumentList,
        ElementAccessExpressionSyntax access => access.ArgumentList,
        ElementBindingExpressionSyntax binding => binding.ArgumentList,
        ImplicitElementAccessSyntax access => access.ArgumentList,
        _ => null,
    };
}
