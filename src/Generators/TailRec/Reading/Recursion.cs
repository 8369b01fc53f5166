using Functional.Generators.Attributes;
using Functional.Generators.Twins;
using Microsoft.CodeAnalysis.Operations;

namespace Functional.Generators.TailRec;

/// <summary>
/// The recursion among a compilation's <c>[TailRec]</c> methods, read as far as it is asked for, each method once. The
/// generator and the analyzer both ask it, so they agree. It is for one thread at a time.
/// </summary>
internal sealed class Recursion
{
    private readonly Func<IMethodSymbol, TwinMethod?> _read;
    private readonly SemanticModels _models;
    private readonly Dictionary<IMethodSymbol, RecursiveMethod?> _methods = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<IMethodSymbol, List<CallSite>> _sites = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<RecursiveMethod, List<TailCall>> _tailCalls = [];
    private readonly Dictionary<CallSite, Refusal> _refusals = [];
    private readonly Dictionary<IReadOnlyList<RecursiveMethod>, Loop?> _loops = [];
    private readonly HashSet<CallSite> _jumps = [];
    private readonly Cycles<IMethodSymbol> _anyCycles;
    private readonly Cycles<RecursiveMethod> _tailCycles;

    /// <param name="models">The compilation's files.</param>
    /// <param name="read">Gives a method that has the attribute, unless it can have no twin.</param>
    public Recursion(SemanticModels models, Func<IMethodSymbol, TwinMethod?> read)
    {
        (_read, _models) = (read, models);
        _anyCycles = new(method => Followed(method).Select(site => site.Callee), SymbolEqualityComparer.Default);
        _tailCycles = new(method => TailCallsOf(method).Select(call => call.Callee), EqualityComparer<RecursiveMethod>.Default);
    }

    public RecursiveMethod? Find(IMethodSymbol symbol) => _methods.TryGetValue(symbol, out var known)
        ? known
        : _methods[symbol] = KnownAttribute.TailRec.IsOn(symbol) && _read(symbol) is { } source ? new RecursiveMethod(source) : null;

    public Loop? LoopOf(RecursiveMethod method)
    {
        var cycle = _tailCycles.ComponentOf(method);
        if (!_loops.TryGetValue(cycle, out var loop))
        {
            List<RecursiveMethod> methods = [.. cycle.OrderBy(member => member.Syntax.SyntaxTree.FilePath, StringComparer.Ordinal).ThenBy(member => member.Syntax.SpanStart)];
            List<TailCall> calls = [.. methods.SelectMany(TailCallsOf).Where(call => _tailCycles.AreConnected(method, call.Callee))];
            _loops[cycle] = loop = LoopPlanner.Plan(methods, calls, (call, refusal) => _refusals[call.Site] = refusal);
            _jumps.UnionWith(loop?.Calls.Select(call => call.Site) ?? []);
        }

        return loop;
    }

    /// <summary>
    /// The method's calls that can lead back to it. A tail call that is neither a jump nor refused is in a cycle that is
    /// refused elsewhere.
    /// </summary>
    public IEnumerable<(CallSite Site, bool IsJump, Refusal? Refusal)> RecursiveCalls(RecursiveMethod method)
    {
        LoopOf(method);
        var symbol = method.Source.Symbol;
        foreach (var site in SitesOf(symbol))
        {
            if (CallSites.MayDispatchTo(site, symbol))
            {
                yield return (site, false, new Refusal(TailRecRules.Overridable, "this method or another implementation"));
            }
            else if (IsFollowed(symbol, site) && _anyCycles.AreConnected(symbol, site.Callee))
            {
                yield return (site, _jumps.Contains(site), _refusals.TryGetValue(site, out var refusal) ? refusal : ThroughHelper(site));
            }
        }
    }

    private static Refusal? ThroughHelper(CallSite site) => KnownAttribute.TailRec.IsOn(site.Callee)
        ? null
        : new Refusal(TailRecRules.OpenCycle, site switch
        {
            { Callee.MethodKind: not MethodKind.Ordinary } => "it is not a method. Move its code into a method with [TailRec].",
            { Operation: IInvocationOperation or IMethodReferenceOperation or IDynamicInvocationOperation or IInvalidOperation } => "it does not have [TailRec]. Give it the attribute.",
            _ => "the compiler calls it here. Call the method with [TailRec] directly.",
        });

    private static bool IsFollowed(IMethodSymbol caller, CallSite site) =>
        !site.Callee.DeclaringSyntaxReferences.IsEmpty
        && SymbolEqualityComparer.Default.Equals(caller.ContainingAssembly, site.Callee.ContainingAssembly)
        && (SymbolEqualityComparer.Default.Equals(TwinMethod.Owner(caller), TwinMethod.Owner(site.Callee)) || KnownAttribute.TailRec.IsOn(site.Callee));

    private IEnumerable<CallSite> Followed(IMethodSymbol method) => SitesOf(method).Where(site => IsFollowed(method, site));

    private List<CallSite> SitesOf(IMethodSymbol method)
    {
        if (!_sites.TryGetValue(method, out var sites))
        {
            _sites[method] = sites = BodyOf(method) is { } body ? CallSites.In(body, body.SemanticModel!) : [];
        }

        return sites;
    }

    private IOperation? BodyOf(IMethodSymbol method) => Find(method)?.Source.Operation
        ?? ((method.PartialImplementationPart ?? method).DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is { } declaration
            ? _models[declaration.SyntaxTree].GetOperation(declaration)
            : null);

    private List<TailCall> TailCallsOf(RecursiveMethod method)
    {
        if (!_tailCalls.TryGetValue(method, out var calls))
        {
            _tailCalls[method] = calls = [.. Followed(method.Source.Symbol).Select(site => Read(method, site)).OfType<TailCall>()];
        }

        return calls;
    }

    private TailCall? Read(RecursiveMethod caller, CallSite site)
    {
        if (Find(site.Callee) is not { } callee)
        {
            return null;
        }

        var (call, refusal) = Isolation.Try(() => TailCallReader.Read(caller, callee, site).ToTuple()) ?? new(null, null);
        if (call is null)
        {
            _refusals[site] = refusal ?? TailCallReader.Unknown;
        }

        return call;
    }
}
