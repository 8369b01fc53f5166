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
        argument.Parent is { IsImplicit: false, Syntax: var call } && (ArgumentsOf(call) is not null || call is ObjectCreationExpressionSyntax)
        && !SkipsArgumentInExpressionTree(argument);

    /// <summary>Whether an overload that requires the argument would take the call, once that is written out.</summary>
    public static bool WouldChooseOtherOverload(IOperation call)
    {
        var model = call.SemanticModel!;
        List<IArgumentOperation> added = [.. call.ChildOperations.OfType<IArgumentOperation>().Where(IsFilledIn)];
        if (ArgumentsOf(call.Syntax) is not { } list
            || !model.GetMemberGroup((call.Syntax as InvocationExpressionSyntax)?.Expression ?? call.Syntax).OfType<IMethodSymbol>().SelectMany(overload => overload.Parameters)
                .Any(parameter => !parameter.IsOptional && added.Any(argument => argument.Parameter!.Name == parameter.Name)))
        {
            return false;
        }

        var written = call.Syntax.ReplaceNode(list, list.AddArguments([.. SyntaxFactory.ParseArgumentList($"({Written(added)})").Arguments]));
        var chosen = model.GetSpeculativeSymbolInfo(call.Syntax.SpanStart, written, SpeculativeBindingOption.BindAsExpression).Symbol;
        return chosen is not null && !SymbolEqualityComparer.Default.Equals(chosen.OriginalDefinition, model.GetSymbolInfo(call.Syntax).Symbol?.OriginalDefinition);
    }

    public static void WriteOut(IOperation body, SourceCopier source)
    {
        foreach (var call in body.Descendants().OfType<IArgumentOperation>().Where(IsFilledIn).GroupBy(argument => argument.Parent!.Syntax))
        {
            var added = Written(call);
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

    private static string Written(IEnumerable<IArgumentOperation> arguments) =>
        string.Join(", ", arguments.Select(argument => $"{Names.Escape(argument.Parameter!.Name)}: {Value(argument)}"));

    // There, a named argument must stand in its parameter's position.
    private static bool SkipsArgumentInExpressionTree(IArgumentOperation argument)
    {
        var around = argument.Parent!.ChildOperations.OfType<IArgumentOperation>()
            .Any(other => other.ArgumentKind == ArgumentKind.DefaultValue && other.Parameter!.Ordinal < argument.Parameter!.Ordinal && !IsFilledIn(other)) ? argument.Parent : null;
        while (around is not (null or IAnonymousFunctionOperation { Parent: IConversionOperation { Type.Name: "Expression" or "LambdaExpression" } }))
        {
            around = around.Parent;
        }

        return around is not null;
    }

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
