namespace Functional.Generators.TailRec;

/// <summary>Tells what is still to run in a method after one of its statements.</summary>
internal static class StatementFlow
{
    /// <summary>Whether the method ends when the statement does, clean-up aside.</summary>
    public static bool EndsMethod(StatementSyntax statement)
    {
        var visited = new HashSet<SyntaxNode>();
        var next = After(statement);
        while (next is StatementSyntax && visited.Add(next))
        {
            switch (next)
            {
                case ReturnStatementSyntax { Expression: null } or YieldStatementSyntax { Expression: null }:
                    return true;
                case EmptyStatementSyntax or LocalFunctionStatementSyntax or BlockSyntax { Statements: [] }:
                    next = After(next);
                    break;
                case BlockSyntax block:
                    next = block.Statements[0];
                    break;
                case LabeledStatementSyntax labeled:
                    next = labeled.Statement;
                    break;
                case BreakStatementSyntax:
                    next = next.Ancestors().FirstOrDefault(node => IsLoop(node) || node is SwitchStatementSyntax) is { } left ? After(left) : null;
                    break;
                case GotoStatementSyntax { Expression: IdentifierNameSyntax label, CaseOrDefaultKeyword.RawKind: 0 }:
                    next = next.Ancestors().SelectMany(scope => scope.ChildNodes()).OfType<LabeledStatementSyntax>()
                        .FirstOrDefault(labeled => labeled.Identifier.ValueText == label.Identifier.ValueText);
                    break;
                default:
                    return false;
            }
        }

        return next is MethodDeclarationSyntax;
    }

    /// <summary>Names the construct that has work to do when the method is left at <paramref name="exit"/>, if there is one.</summary>
    public static string? PendingCleanUp(SyntaxNode exit, SemanticModel model)
    {
        for (var node = exit; node.Parent is { } parent and not MethodDeclarationSyntax; node = parent)
        {
            var pending = parent switch
            {
                // Once a catch clause runs, only a finally clause is left of its statement.
                TryStatementSyntax { Finally: null } when node is CatchClauseSyntax => null,
                TryStatementSyntax => "the 'try' statement around it",
                UsingStatementSyntax => "the 'using' statement around it",
                LockStatementSyntax => "the 'lock' statement around it",
                FixedStatementSyntax => "the 'fixed' statement around it",
                CommonForEachStatementSyntax loop when Disposes(loop, model) => "the 'foreach' around it, which disposes its enumerator,",
                BlockSyntax block when block.Statements.TakeWhile(before => before != node).Any(IsUsingDeclaration) => "the 'using' declaration before it",
                _ => null,
            };
            if (pending is not null)
            {
                return pending;
            }
        }

        return null;
    }

    public static bool IsLoop(SyntaxNode node) => node is WhileStatementSyntax or DoStatementSyntax or ForStatementSyntax or CommonForEachStatementSyntax;

    /// <summary>The statement that runs next, or the method if it ends, or null if a loop goes round.</summary>
    private static SyntaxNode? After(SyntaxNode node)
    {
        for (; node.Parent is { } parent && !IsLoop(parent); node = parent)
        {
            var siblings = parent switch
            {
                BlockSyntax block => block.Statements,
                SwitchSectionSyntax section => section.Statements,
                _ => default,
            };
            if (parent is MethodDeclarationSyntax)
            {
                return parent;
            }

            if (siblings.Count > 0 && siblings[^1] != node)
            {
                return siblings[siblings.IndexOf((StatementSyntax)node) + 1];
            }
        }

        return null;
    }

    private static bool IsUsingDeclaration(StatementSyntax statement) => statement is LabeledStatementSyntax labeled
        ? IsUsingDeclaration(labeled.Statement)
        : statement is LocalDeclarationStatementSyntax { UsingKeyword.RawKind: not 0 };

    // The compiler reads arrays, strings and spans by index, and a ConsList's enumerator owns nothing.
    private static bool Disposes(CommonForEachStatementSyntax loop, SemanticModel model)
    {
        var collection = model.GetTypeInfo(loop.Expression).Type;
        var info = model.GetForEachStatementInfo(loop);
        return collection is not (IArrayTypeSymbol or { SpecialType: SpecialType.System_String })
            && !Types.IsSpan(info.GetEnumeratorMethod?.ContainingType)
            && !Types.Is(collection, "Functional", "ConsList")
            && (info.GetEnumeratorMethod is null || info.DisposeMethod is not null);
    }
}
