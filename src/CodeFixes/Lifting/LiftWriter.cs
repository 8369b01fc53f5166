using Microsoft.CodeAnalysis.Formatting;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Functional.CodeFixes.Lifting;

/// <summary>Replaces a local function with a method after the member around it, or in <c>Program</c> for top-level statements.</summary>
internal static class LiftWriter
{
    public static SyntaxNode Apply(Lift lift, CompilationUnitSyntax root)
    {
        var (functionMark, memberMark) = (new SyntaxAnnotation(), new SyntaxAnnotation());
        var calls = new HashSet<SyntaxNode>(lift.Uses.Keys.Select(use => use.Parent).OfType<InvocationExpressionSyntax>());
        root = root.ReplaceNodes([.. lift.Uses.Keys, .. calls, lift.Function, lift.Member], (SyntaxNode original, SyntaxNode node) => original switch
        {
            SimpleNameSyntax use => ParseName(lift.Uses[use]).WithTriviaFrom(use),
            InvocationExpressionSyntax => WithCaptures((InvocationExpressionSyntax)node, lift),
            _ => node.WithAdditionalAnnotations(original == lift.Function ? functionMark : memberMark),
        });

        var function = (LocalFunctionStatementSyntax)root.GetAnnotatedNodes(functionMark).Single();
        var newLine = LineEnds.Of(root);
        var method = Method(function, lift, newLine);
        root = root.RemoveNode(function.Parent is GlobalStatementSyntax statement ? statement : function, SyntaxRemoveOptions.KeepUnbalancedDirectives)!;
        if (lift.Member is GlobalStatementSyntax)
        {
            return InProgram(root, method, newLine);
        }

        var member = root.GetAnnotatedNodes(memberMark).Single();
        root = root.InsertNodesAfter(member, [method.WithLeadingTrivia(method.GetLeadingTrivia().Insert(0, newLine))]);
        return MakePartialFix.MakeContainersPartial(root, root.GetAnnotatedNodes(memberMark));
    }

    private static InvocationExpressionSyntax WithCaptures(InvocationExpressionSyntax call, Lift lift) => lift.Captures.Count == 0
        ? call
        : call.WithArgumentList(call.ArgumentList.WithArguments(Prepend(
            lift.Captures.Select(capture => ParseArgumentList($"({(capture.IsReference ? "ref " : "")}{capture.Name})").Arguments[0]), call.ArgumentList.Arguments)));

    private static SeparatedSyntaxList<T> Prepend<T>(IEnumerable<T> added, SeparatedSyntaxList<T> list)
        where T : SyntaxNode
    {
        List<SyntaxNodeOrToken> items = [.. added.SelectMany(item => new SyntaxNodeOrToken[] { item, Token(SyntaxKind.CommaToken).WithTrailingTrivia(Space) }), .. list.GetWithSeparators()];
        return SeparatedList<T>(list.Count == 0 ? items.Take(items.Count - 1) : items);
    }

    private static MemberDeclarationSyntax Method(LocalFunctionStatementSyntax function, Lift lift, SyntaxTrivia newLine)
    {
        var parameters = lift.Captures.Select(capture => ParseParameterList($"({(capture.IsReference ? "ref " : "")}{capture.Type} {capture.Name})").Parameters[0]);
        var constraints = lift.TypeParameters.Select(parameter => parameter.Parent!.Parent!).Distinct()
            .SelectMany(owner => owner.ChildNodes().OfType<TypeParameterConstraintClauseSyntax>()).Select(clause => clause.WithoutTrivia().WithLeadingTrivia(Space).WithTrailingTrivia(Space));
        var method = MethodDeclaration(
            function.AttributeLists,
            function.Modifiers,
            function.ReturnType,
            explicitInterfaceSpecifier: null,
            ParseToken(lift.Name).WithTriviaFrom(function.Identifier),
            lift.TypeParameters.Count == 0 ? function.TypeParameterList : TypeParameterList(Prepend(lift.TypeParameters, function.TypeParameterList?.Parameters ?? default)),
            function.ParameterList.WithParameters(Prepend(parameters, function.ParameterList.Parameters)),
            [.. constraints, .. function.ConstraintClauses],
            function.Body,
            function.ExpressionBody,
            function.SemicolonToken);
        var declared = Modifiers.Set(method, [.. lift.Modifiers.Union(function.Modifiers.Select(modifier => modifier.Kind())).Select(Modifiers.Keyword)]);
        var trailing = declared.GetTrailingTrivia();
        return declared
            .WithLeadingTrivia(declared.GetLeadingTrivia().Where(trivia => !trivia.IsDirective).SkipWhile(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia)))
            .WithTrailingTrivia(trailing.Any(SyntaxKind.EndOfLineTrivia) ? trailing : trailing.Add(newLine))
            .WithAdditionalAnnotations(Formatter.Annotation);
    }

    private static CompilationUnitSyntax InProgram(CompilationUnitSyntax root, MemberDeclarationSyntax method, SyntaxTrivia newLine)
    {
        if (root.Members.OfType<ClassDeclarationSyntax>().FirstOrDefault(type => type is { Identifier.ValueText: "Program", OpenBraceToken.RawKind: not 0 }) is { } existing)
        {
            return root.ReplaceNode(existing, existing.AddMembers(method.WithLeadingTrivia(method.GetLeadingTrivia().Insert(0, newLine))));
        }

        var program = (ClassDeclarationSyntax)ParseMemberDeclaration($"{newLine}partial class Program{newLine}{{{newLine}}}{newLine}")!;
        return root.AddMembers(program.AddMembers(method));
    }
}
