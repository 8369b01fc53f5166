using Functional.Generators.Attributes;
using Functional.Generators.Text;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.TailRec;

/// <summary>Checks the promise of <c>[TailRec]</c> on a compilation that includes the generated code. Any thread can ask it.</summary>
internal sealed class TailRecChecks
{
    private readonly Recursion _recursion;
    private readonly Dictionary<IMethodSymbol, List<(CallSite Site, bool IsJump, Refusal? Refusal)>> _checked = new(SymbolEqualityComparer.Default);

    public TailRecChecks(Compilation compilation)
    {
        var models = new SemanticModels(compilation);
        _recursion = new Recursion(models, symbol => symbol.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is { } declaration
            ? TwinMethod.Read(KnownAttribute.TailRec, symbol, declaration, models[declaration.SyntaxTree], CancellationToken.None).Method
            : null);
    }

    /// <summary>The calls that cannot be converted, or the warning that there is nothing to convert.</summary>
    public List<Diagnostic> Check(IMethodSymbol symbol)
    {
        lock (_checked)
        {
            // An analyzer that throws only gives a warning, and the method would build unconverted.
            return Isolation.Try(() => _recursion.Find(TwinMethod.Definition(symbol)) is { } method ? Check(method) : [])
                ?? [Diagnostic.Create(TailRecRules.Unsupported, symbol.Locations[0], symbol.Name, "the method could not be analysed. Split it into smaller ones.")];
        }
    }

    /// <summary>Compares what should have become of the calls in the checked methods with what the generator made of them.</summary>
    public List<Diagnostic> CheckInterceptors()
    {
        lock (_checked)
        {
            var calls = _checked.Values.SelectMany(calls => calls).Where(call => call.Site is { Operation: IInvocationOperation { IsImplicit: false }, Syntax: InvocationExpressionSyntax }).ToList();
            var jumps = calls.Where(call => call.IsJump).ToLookup(call => call.Site.Callee, SymbolEqualityComparer.Default);
            return
            [
                .. from call in calls
                   where !IsAsPlanned(call.Site, call.IsJump, jumps[call.Site.Callee].Count())
                   select NotConverted(call.Site.Syntax, call.Site.Name, call.IsJump ? "was not converted, and would grow the stack" : "was taken for a tail call, but is none"),
            ];
        }
    }

    /// <summary>Where other generators' code is missing and no later check will run, a call that is not bound may be recursion.</summary>
    public IEnumerable<Diagnostic> CheckUnboundCalls(IMethodSymbol symbol) =>
        _recursion.Find(TwinMethod.Definition(symbol)) is { HasUnboundCode: true } method && _checked.TryGetValue(method.Symbol, out var known)
            ? from call in method.Source.Operation.Descendants().OfType<IInvalidOperation>()
              where call.Syntax is InvocationExpressionSyntax
              let name = Names.CalledBy((InvocationExpressionSyntax)call.Syntax)?.ValueText
              where name is not null && symbol.ContainingType.GetMembers(name).Any(KnownAttribute.TailRec.IsOn) && !known.Any(other => other.Site.Syntax == call.Syntax)
                  && method.Model.GetSymbolInfo(call.Syntax).CandidateSymbols.Length != 1
              select NotConverted(call.Syntax, name, "was not converted, and may grow the stack")
            : [];

    private List<Diagnostic> Check(RecursiveMethod method)
    {
        var calls = _checked[method.Symbol] = [.. _recursion.RecursiveCalls(method)];
        return calls.Count == 0 && !method.HasUnboundCode
            ? [Diagnostic.Create(TailRecRules.NoRecursion, method.Syntax.Identifier.GetLocation(), method.Symbol.Name)]
            : [.. calls.Select(call => call.Refusal?.At(call.Site)).OfType<Diagnostic>()];
    }

    private static bool IsAsPlanned(CallSite site, bool isJump, int jumpsToCallee) => StandIn.Is(site.Target)
        ? StandIn.Serves(site.Target, jumpsToCallee)
        : isJump == (site.Operation.SemanticModel!.GetInterceptorMethod((InvocationExpressionSyntax)site.Syntax) is { } interceptor
            && InterceptorWriter.IsForTailCall(interceptor, site.Callee));

    private static Diagnostic NotConverted(SyntaxNode call, string name, string what) => Diagnostic.Create(TailRecRules.NotConverted, call.GetLocation(), name, what);
}
