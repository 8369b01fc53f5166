using Functional.Generators.Attributes;
using Functional.Generators.Bodies;
using Functional.Generators.Diagnostics;
using Functional.Generators.Signatures;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Twins;

/// <summary>Finds code that would not compile, or would do something else, in a copy of its method.</summary>
internal static class BodyObstacles
{
    public static Diagnostic? First(KnownAttribute attribute, MethodDeclarationSyntax method, IOperation body, SemanticModel model, CancellationToken cancellation)
    {
        if (FileTypeUse(method, body, model, cancellation) is var (use, fileType))
        {
            return Diagnostic.Create(PlacementRules.FileType, use.GetLocation(), attribute.Name, fileType.Name);
        }

        foreach (var operation in body.Descendants())
        {
            var reason = operation switch
            {
                IArgumentOperation argument when CallerInfo.IsFilledIn(argument) && !CallerInfo.CanBeWritten(argument) =>
                    $"the compiler would pass other caller information to '{argument.Parameter!.ContainingSymbol.Name}'",
                IArgumentOperation argument when CallerInfo.IsFilledIn(argument) && CallerInfo.WouldChooseOtherOverload(argument.Parent!) =>
                    $"passing the caller information would choose another overload of '{argument.Parameter!.ContainingSymbol.Name}'",
                IInvocationOperation { TargetMethod: { Name: "GetCurrentMethod", ContainingType.Name: "MethodBase" } } =>
                    "'GetCurrentMethod' would give the copy",
                _ => null,
            };
            if (reason is not null)
            {
                return Diagnostic.Create(PlacementRules.BodyCannotMove, operation.Syntax.GetLocation(), attribute.Name, reason);
            }
        }

        return null;
    }

    private static (SyntaxNode Use, INamedTypeSymbol Type)? FileTypeUse(MethodDeclarationSyntax method, IOperation body, SemanticModel model, CancellationToken cancellation)
    {
        var declaresFileType = method.SyntaxTree.GetRoot(cancellation)
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax)
            .Any(node => node is MemberDeclarationSyntax member && member.Modifiers.Any(SyntaxKind.FileKeyword));
        if (!declaresFileType)
        {
            return null;
        }

        // The signature's attributes are not copied. A query, a 'foreach' or an operator can call an extension without naming it.
        var named = body.ChildOperations.SelectMany(code => code.Syntax.DescendantNodes()).OfType<SimpleNameSyntax>()
            .Select(name => ((SyntaxNode)name, model.GetSymbolInfo(name, cancellation).Symbol));
        var called = body.Descendants().SelectMany(operation => Calls.Of(operation).Select(target => (operation.Syntax, (ISymbol?)target)));
        foreach (var (use, symbol) in named.Concat(called))
        {
            if (symbol is not null
                && Containers.Around(symbol).Concat(symbol is ITypeSymbol type ? SignatureTypes.Parts(type).OfType<INamedTypeSymbol>() : [])
                    .FirstOrDefault(candidate => candidate.IsFileLocal) is { } fileType)
            {
                return (use, fileType);
            }
        }

        return null;
    }
}
