using Functional.Generators.Attributes;
using Functional.Generators.Fuse.Chains;
using Functional.Generators.Fuse.Reading;
using Functional.Generators.Text;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.Fuse;

/// <summary>
/// Says what <c>[Fuse]</c> leaves as written. It plans every loop again, so it has only notes: the compiler does not run
/// such an analyzer in a build that would not show them.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class FuseNoteAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [FuseRules.NotFused, FuseRules.NothingToFuse];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(AnalyzeMethod, OperationKind.MethodBody);
    }

    private static void AnalyzeMethod(OperationAnalysisContext context)
    {
        if (context.ContainingSymbol is not IMethodSymbol symbol || !KnownAttribute.Fuse.IsOn(symbol)
            || TwinMethod.Read(KnownAttribute.Fuse, symbol, context.Operation.Syntax, context.Operation.SemanticModel!, context.CancellationToken).Method is not { } method)
        {
            return;
        }

        var fusion = new MethodFusion(new Twin(method), context.CancellationToken);
        fusion.Write();
        List<Diagnostic> notes = [.. Notes(fusion), .. ChainNotes(fusion)];
        notes.ForEach(context.ReportDiagnostic);
        if (fusion.Pipelines.Count == 0 && notes.Count == 0)
        {
            context.ReportDiagnostic(Diagnostic.Create(FuseRules.NothingToFuse, method.Syntax.Identifier.GetLocation(), symbol.Name));
        }
    }

    /// <summary>One note for each chain that stays as written, at the last call that has to.</summary>
    private static IEnumerable<Diagnostic> Notes(MethodFusion fusion)
    {
        var fused = new HashSet<IOperation>(fusion.Pipelines.SelectMany(pipeline => pipeline.Calls));
        List<OperatorCall> left = [.. fusion.Twin.Method.Operation.Descendants().OfType<IInvocationOperation>().Where(call => !fused.Contains(call)).Select(OperatorCall.Of).OfType<OperatorCall>()];
        var consumed = new HashSet<IOperation>(left.SelectMany(Inputs).Select(call => call.Operation));
        foreach (var last in left.Where(call => !consumed.Contains(call.Operation) && !MethodFusion.IsInExpressionTree(call.Operation)))
        {
            if (Culprit(last, fusion) is var (call, reason))
            {
                yield return Note(call.Operation, reason);
            }
        }
    }

    /// <summary>The same for calls on options and results. A later clause of a query only repeats the reason of an earlier one.</summary>
    private static IEnumerable<Diagnostic> ChainNotes(MethodFusion fusion) =>
        from entry in fusion.Reasons
        let call = ChainCall.Of(entry.Key)
        where call is not null && !(ChainCall.Of(call.Receiver) is { } earlier && fusion.Reasons.ContainsKey(earlier.Operation))
        select Note(call.Operation, entry.Value);

    private static Diagnostic Note(IInvocationOperation call, string reason)
    {
        var name = call.Syntax is InvocationExpressionSyntax written && Names.CalledBy(written) is { } token ? token.GetLocation() : call.Syntax.GetLocation();
        return Diagnostic.Create(FuseRules.NotFused, name, call.TargetMethod.Name, reason);
    }

    private static IEnumerable<OperatorCall> Inputs(OperatorCall call) =>
        call.Arguments.Select(argument => argument.Value).Prepend(call.Receiver).OfType<IOperation>().Select(value => OperatorCall.Of(OperatorCall.Unconverted(value))).OfType<OperatorCall>();

    private static (OperatorCall, string)? Culprit(OperatorCall last, MethodFusion fusion)
    {
        var table = OperatorTable.For(last);
        if (fusion.Reasons.TryGetValue(last.Operation, out var reason))
        {
            return (last, reason);
        }

        if (table.Sinks[last.Signature] is not null || last.Method.Name is "ToSeq" or "AsEnumerable")
        {
            return Inputs(last).FirstOrDefault() is { } input ? Culprit(input, fusion) : null;
        }

        return (last, table.Steps[last.Signature] is null ? "it has no loop form" : "its items are not consumed here, so it has to stay deferred");
    }
}
