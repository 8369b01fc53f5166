namespace Functional.Generators.Declarations;

/// <summary>
/// The errors that <c>[Unfold]</c> and <c>[Curry]</c> have in common. Each feature creates them under its own IDs, which
/// release tracking has to see as constants.
/// </summary>
internal sealed record DeclarationRules(DiagnosticDescriptor InvalidName, DiagnosticDescriptor NameInUse, DiagnosticDescriptor Collision, DiagnosticDescriptor CannotCall)
{
    public const string InvalidNameTitle = "The name is not an identifier";
    public const string NameInUseTitle = "The generated method could take the place of existing code";
    public const string CollisionTitle = "Two attributes generate the same method";
    public const string CannotCallTitle = "Generated code cannot call the method later";

    public ImmutableArray<DiagnosticDescriptor> All => [InvalidName, NameInUse, Collision, CannotCall];

    public static string InvalidNameMessage(string attribute) => $"{{0}} cannot be the name of a method. Give [{attribute}] a C# identifier.";

    public static string NameInUseMessage(string attribute) =>
        $"A generated method named '{{0}}' would clash with '{{1}}' or could take over its calls. Choose another name: [{attribute}(\"Name\")].";

    public static string CollisionMessage(string attribute) =>
        $"A generated method named '{{0}}' would clash with one that [{{1}}] generates for '{{2}}'. Choose another name: [{attribute}(\"Name\")].";

    public static string CannotCallMessage(string attribute) => $"[{attribute}] cannot call '{{0}}' later: {{1}}.";
}
