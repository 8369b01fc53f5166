using System.Runtime.CompilerServices;
using Functional.Generators.Text;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse;

/// <summary>Finds the calls of fused methods, by name before anything is bound, and sends them to the twins.</summary>
internal static class CallSites
{
    // A file that has not been edited is not walked again to learn that it calls none of them.
    private static readonly ConditionalWeakTable<SyntaxTree, HashSet<string>> CalledNames = new();

    /// <summary>Whether a call of the method may run an override instead.</summary>
    public static bool MayDispatch(IMethodSymbol method) =>
        (method.IsVirtual || method.IsAbstract || method.IsOverride) && !method.IsSealed && !method.ContainingType.IsSealed;

    public static void Redirect(IReadOnlyList<Twin> targets, IReadOnlyList<Twin> all, CancellationToken cancellation)
    {
        if (targets.Count == 0)
        {
            return;
        }

        var compilation = targets[0].Method.Model.Compilation;
        var names = new HashSet<string>(targets.Select(twin => twin.Method.Symbol.Name));
        var byMethod = targets.ToDictionary<Twin, ISymbol>(twin => twin.Method.Symbol, SymbolEqualityComparer.Default);
        var copies = all.ToDictionary<Twin, SyntaxNode>(twin => twin.Method.Syntax);
        foreach (var tree in compilation.SyntaxTrees)
        {
            if (!CalledNames.GetValue(tree, _ => [.. Calls(tree, cancellation).Select(call => call.Name.ValueText)]).Overlaps(names))
            {
                continue;
            }

            var model = compilation.GetSemanticModel(tree);
            foreach (var (call, name) in Calls(tree, cancellation).Where(call => names.Contains(call.Name.ValueText)))
            {
                if (model.GetOperation(call, cancellation) is not IInvocationOperation invocation
                    || !byMethod.TryGetValue(TwinMethod.Declared(invocation.TargetMethod), out var target)
                    || MethodFusion.IsInExpressionTree(invocation))
                {
                    continue;
                }

                target.Calls.Add(call);

                // Nothing intercepts a call in generated code, so a twin names the other twin itself.
                if (call.FirstAncestorOrSelf<MethodDeclarationSyntax>() is { } caller && copies.TryGetValue(caller, out var copy) && CanName(target, copy))
                {
                    copy.Source.Replace(name, () => target.Name);
                }
            }
        }
    }

    // The compiler leaves out a call of a [Conditional] method, but not one of its twin.
    private static bool CanName(Twin target, Twin caller) =>
        target.Method.Symbol is { IsPartialDefinition: false, IsConditional: false }
        && (!target.Method.InterceptsInside || SymbolEqualityComparer.Default.Equals(target.Method.Symbol.ContainingType, caller.Method.Symbol.ContainingType));

    private static IEnumerable<(InvocationExpressionSyntax Call, SyntaxToken Name)> Calls(SyntaxTree tree, CancellationToken cancellation) =>
        from call in tree.GetRoot(cancellation).DescendantNodes().OfType<InvocationExpressionSyntax>()
        let name = Names.CalledBy(call)
        where name is not null
        select (call, name.Value);
}
