using Functional.Generators.Diagnostics;

namespace Functional.Generators.Declarations;

/// <summary>The errors that <c>[Unfold]</c> and <c>[Curry]</c> have in common, each under an ID of its own feature.</summary>
internal sealed class DeclarationRules(string attribute, string invalidName, string nameInUse, string collision, string cannotCall)
{
    public DiagnosticDescriptor InvalidName { get; } = Rule.Create(
        invalidName,
        DiagnosticSeverity.Error,
        "The name is not an identifier",
        $"{{0}} cannot be the name of a method. Give [{attribute}] a C# identifier.");

    public DiagnosticDescriptor NameInUse { get; } = Rule.Create(
        nameInUse,
        DiagnosticSeverity.Error,
        "The generated method could take the place of existing code",
        $"A generated method named '{{0}}' would clash with '{{1}}' or could take over its calls. Choose another name: [{attribute}(\"Name\")].");

    public DiagnosticDescriptor Collision { get; } = Rule.Create(
        collision,
        DiagnosticSeverity.Error,
        "Two attributes generate the same method",
        $"A generated method named '{{0}}' would clash with one that [{{1}}] generates for '{{2}}'. Choose another name: [{attribute}(\"Name\")].");

    public DiagnosticDescriptor CannotCall { get; } = Rule.Create(
        cannotCall,
        DiagnosticSeverity.Error,
        "Generated code cannot call the method later",
        $"[{attribute}] cannot call '{{0}}' later: {{1}}.");

    public ImmutableArray<DiagnosticDescriptor> All => [InvalidName, NameInUse, Collision, CannotCall];
}
