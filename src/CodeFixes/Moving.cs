using Functional.Generators.Signatures;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.CodeFixes;

/// <summary>What keeps a body from moving into a method of another name.</summary>
internal static class Moving
{
    /// <summary>Whether a call in the code is given the name of the member around it.</summary>
    public static bool PassesCallerName(SyntaxNode code, SemanticModel model) => model.GetOperation(code).Descendants().OfType<IArgumentOperation>()
        .Any(argument => CallerInfo.IsFilledIn(argument) && CopiedAttributes.Has(argument.Parameter!, "System.Runtime.CompilerServices", "CallerMemberNameAttribute"));

    /// <summary>Whether an <c>#if</c> or a <c>#region</c> starts inside the code and ends outside it, or the reverse.</summary>
    public static bool SplitsDirectives(SyntaxNode code) =>
        Directives(code).SelectMany(directive => directive.GetRelatedDirectives()).Any(related => !code.Span.Contains(related.Span));

    /// <summary>The directives between the first token of the code and its last.</summary>
    public static IEnumerable<DirectiveTriviaSyntax> Directives(SyntaxNode code) =>
        code.DescendantTrivia().Where(trivia => code.Span.Contains(trivia.Span)).Select(trivia => trivia.GetStructure()).OfType<DirectiveTriviaSyntax>();
}
