using System.Collections.Concurrent;
using Functional.Generators.Attributes;
using Functional.Generators.Diagnostics;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Twins;

/// <summary>Reports calls that a twin makes differently for reasons that only show once every generator has run.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class CopyAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [PlacementRules.LostInCopy];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            var bodies = new ConcurrentQueue<Body>();
            start.RegisterOperationAction(operation => Collect(operation, bodies), OperationKind.MethodBody);
            start.RegisterCompilationEndAction(end => Check([.. bodies], end));
        });
    }

    private static void Collect(OperationAnalysisContext context, ConcurrentQueue<Body> bodies)
    {
        if (context.ContainingSymbol is not IMethodSymbol method)
        {
            return;
        }

        var attribute = KnownAttribute.TailRec.IsOn(method) ? KnownAttribute.TailRec : KnownAttribute.Fuse.IsOn(method) ? KnownAttribute.Fuse : null;
        if (attribute is not null
            ? Twin.PossibleNames(TwinMethod.Definition(method)).Any(name => !TwinMethod.Owner(method).GetMembers(name).IsEmpty)
            : context.Operation.Syntax.SyntaxTree.FilePath.EndsWith(".Twin.g.cs", StringComparison.Ordinal))
        {
            bodies.Enqueue(new Body(attribute, context.Operation));
        }
    }

    private static void Check(List<Body> bodies, CompilationAnalysisContext context)
    {
        // The generator writes caller information out. Any that is left in a copy belongs to a call that it could not bind.
        var leftInCopies = new Lazy<ILookup<(string, int), IArgumentOperation>>(() =>
            bodies.Where(body => body.Attribute is null).SelectMany(body => FilledIn(body.Operation)).ToLookup(Place));
        foreach (var (attribute, operation) in bodies.Where(body => body.Attribute is not null))
        {
            var originals = FilledIn(operation).ToLookup(Place);
            var changed = originals.Where(same => leftInCopies.Value[same.Key].Select(CallerInfo.Value).Except(same.Select(CallerInfo.Value)).Any()).Select(same => same.First())
                .Select(argument => (argument.Parent!.Syntax, Reason: $"the compiler would pass other caller information to '{argument.Parameter!.ContainingSymbol.Name}'"));
            var intercepted = operation.Descendants().OfType<IInvocationOperation>().Where(IsInterceptedByAnother)
                .Select(call => (call.Syntax, Reason: $"the interceptor of this call to '{call.TargetMethod.Name}' would not apply"));
            foreach (var (call, reason) in changed.Concat(intercepted).Distinct())
            {
                context.ReportDiagnostic(Diagnostic.Create(PlacementRules.LostInCopy, call.GetLocation(), attribute!.Name, reason));
            }
        }
    }

    private static IEnumerable<IArgumentOperation> FilledIn(IOperation body) => body.Descendants().OfType<IArgumentOperation>().Where(CallerInfo.IsFilledIn);

    // A copy stays in its method's type, and #line gives it the lines of the original.
    private static (string Parameter, int Line) Place(IArgumentOperation argument) =>
        ($"{argument.SemanticModel!.GetEnclosingSymbol(argument.Syntax.SpanStart)?.ContainingType} {argument.Parameter!.ContainingSymbol.OriginalDefinition} {argument.Parameter.Name}",
            argument.Parent!.Syntax.GetLocation().GetMappedLineSpan().StartLinePosition.Line);

    private static bool IsInterceptedByAnother(IInvocationOperation call) =>
        call is { IsImplicit: false, Syntax: InvocationExpressionSyntax syntax }
        && call.SemanticModel!.GetInterceptorMethod(syntax) is { } interceptor
        && !InterceptorWriter.IsOurs(interceptor);

    /// <summary>The body of a method with a twin, or without <paramref name="Attribute"/> a body in a twin's file.</summary>
    private sealed record Body(KnownAttribute? Attribute, IOperation Operation);
}
