namespace Functional.CodeFixes;

/// <summary>Changes the modifiers of a declaration, and leaves its comments and indentation in front.</summary>
internal static class Modifiers
{
    public static SyntaxToken Keyword(SyntaxKind kind) => SyntaxFactory.Token(default, kind, [SyntaxFactory.Space]);

    public static MemberDeclarationSyntax Set(MemberDeclarationSyntax declaration, IReadOnlyList<SyntaxToken> modifiers)
    {
        var first = declaration.AttributeLists.Count > 0 ? declaration.AttributeLists[^1].GetLastToken().GetNextToken() : declaration.GetFirstToken();
        return declaration.ReplaceToken(first, first.WithLeadingTrivia()).WithModifiers(
            [.. modifiers.Select((modifier, index) => index == 0 ? modifier.WithLeadingTrivia(first.LeadingTrivia) : modifier == first ? modifier.WithLeadingTrivia() : modifier)]);
    }
}
