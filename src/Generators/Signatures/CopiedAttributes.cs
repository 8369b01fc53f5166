using Functional.Generators.Text;

namespace Functional.Generators.Signatures;

/// <summary>
/// The attributes that a generated stand-in repeats: those that change how the compiler or the runtime treats a member.
/// Others, such as a test's or a route's, would make frameworks find the member twice.
/// </summary>
internal static class CopiedAttributes
{
    /// <summary>Each attribute in its own brackets.</summary>
    public static IEnumerable<string> Of(ISymbol symbol) => symbol.GetAttributes().Where(IsCopied).Select(Text);

    /// <summary>
    /// Inside an obsolete member other obsolete ones can be used, even those whose use is an error.
    /// This gives a stand-in the same licence.
    /// </summary>
    public static IEnumerable<string> ObsoleteContext(IMethodSymbol method) =>
        Containers.Around(method).Append<ISymbol>(method).Any(symbol => Has(symbol, "System", "ObsoleteAttribute")) ? ["[global::System.Obsolete]"] : [];

    public static bool Has(ISymbol symbol, string containingNamespace, string name) =>
        symbol.GetAttributes().Any(attribute => attribute.AttributeClass is { } type && type.Name == name && type.ContainingNamespace.ToDisplayString() == containingNamespace);

    private static bool IsCopied(AttributeData attribute) =>
        attribute is { AttributeClass: { } type, AttributeConstructor: not null } && type.ContainingNamespace.ToDisplayString() switch
        {
            "System.Runtime.CompilerServices" => type.Name is not ("ModuleInitializerAttribute" or "InterceptsLocationAttribute" or "OverloadResolutionPriorityAttribute"),
            "System.Diagnostics.CodeAnalysis" or "System.Runtime.Versioning" => true,
            "System.Runtime.InteropServices" => type.Name is "OptionalAttribute" or "DefaultParameterValueAttribute",
            "System.Diagnostics" => type.Name is "StackTraceHiddenAttribute" or "DebuggerStepThroughAttribute",
            _ => false,
        };

    public static string Text(AttributeData attribute)
    {
        var arguments = string.Join(", ", attribute.ConstructorArguments.Select(Literals.Of)
            .Concat(attribute.NamedArguments.Select(named => $"{Names.Escape(named.Key)} = {Literals.Of(named.Value)}")));
        return $"[{Names.Of(attribute.AttributeClass!)}{(arguments.Length > 0 ? $"({arguments})" : "")}]";
    }
}
