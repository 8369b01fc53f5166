namespace Functional.Generators.Twins;

/// <summary>A file's own <c>#define</c> and <c>#undef</c> lines decide which of its calls to <c>[Conditional]</c> methods are made.</summary>
internal static class Defines
{
    /// <summary>The lines that give another file the same symbols.</summary>
    public static IEnumerable<string> Of(SyntaxTree tree) => tree.GetRoot().GetLeadingTrivia().Where(trivia => trivia.IsDirective)
        .Select(trivia => trivia.GetStructure() switch
        {
            DefineDirectiveTriviaSyntax { IsActive: true, ContainsDiagnostics: false } define => "#define " + define.Name.Text,
            UndefDirectiveTriviaSyntax { IsActive: true, ContainsDiagnostics: false } undefine => "#undef " + undefine.Name.Text,
            _ => null,
        }).OfType<string>();
}
