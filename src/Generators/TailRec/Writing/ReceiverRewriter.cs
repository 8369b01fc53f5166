using Functional.Generators.Text;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.TailRec;

/// <summary>Makes a body run on a variable in place of <c>this</c>, for async methods, whose rounds cannot be calls.</summary>
internal static class ReceiverRewriter
{
    /// <summary>Gives the properties through which the body now reaches the parameters of a primary constructor.</summary>
    public static List<string> Rewrite(RecursiveMethod method, string self, Edits edits, string prefix)
    {
        var properties = new List<string>();
        var done = new HashSet<SyntaxNode>();
        foreach (var operation in method.Source.Operation.Descendants())
        {
            switch (operation)
            {
                case IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance, Syntax: var use }
                    when use is ThisExpressionSyntax or SimpleNameSyntax && operation.Parent is not IMethodReferenceOperation { Method.MethodKind: MethodKind.LocalFunction }
                        && operation.Parent is not IInvocationOperation { TargetMethod.MethodKind: MethodKind.LocalFunction } && done.Add(use):
                    edits.Replace(use, () => use is ThisExpressionSyntax ? self : $"{self}.{edits.Copy(use)}");
                    break;
                case IParameterReferenceOperation { Parameter: var parameter, Parent: not INameOfOperation } when Variables.IsPrimary(parameter):
                    var property = $"{prefix}_{parameter.Name}";
                    properties.Add(Property(parameter, property));
                    edits.Replace(operation.Syntax, () => $"{self}.{property}");
                    break;
            }
        }

        return properties;
    }

    // The accessors go through methods, because the parameter may itself be called 'value'.
    private static string Property(IParameterSymbol parameter, string name)
    {
        var (type, variable) = (Names.Of(parameter.Type), Names.Escape(parameter.Name));
        return $"private {type} {name} {{ get => {name}_Get(); set => {name}_Set(value); }}\n"
            + $"private {type} {name}_Get() => {variable};\n"
            + $"private void {name}_Set({type} {name}) => {variable} = {name};";
    }
}
