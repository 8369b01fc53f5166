using Functional.Generators.Attributes;
using Functional.Generators.Twins;

namespace Functional.Generators.TailRec;

/// <summary>Turns each cycle of tail calls into a loop, and sends those calls, in the user's own bodies, to it.</summary>
internal sealed class TailRecFeature : ITwinFeature
{
    public KnownAttribute Attribute => KnownAttribute.TailRec;

    public void Rewrite(IReadOnlyList<Twin> annotated, IReadOnlyList<Twin> all, CancellationToken cancellation)
    {
        var twins = annotated.ToDictionary(twin => twin.Method.Symbol, (IEqualityComparer<IMethodSymbol>)SymbolEqualityComparer.Default);
        var recursion = new Recursion(new SemanticModels(annotated[0].Method.Model.Compilation), symbol => twins.TryGetValue(symbol, out var twin) ? twin.Method : null);
        var written = new HashSet<RecursiveMethod>();
        foreach (var twin in annotated)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Isolation.Try(() => recursion.Find(twin.Method.Symbol) is { } method ? recursion.LoopOf(method) : null) is { } loop
                && written.Add(loop.Leader)
                && Isolation.Try(() => LoopWriter.For(loop, TwinOf)) is { } writer
                && Isolation.Try(writer.Write) is { } codes)
            {
                codes.ForEach(code => Apply(code, writer.FileTypes));
                foreach (var call in loop.Calls)
                {
                    TwinOf(call.Callee).Calls.Add(call.Syntax);
                    TwinOf(call.Callee).TailCalls.Add(call.Syntax);
                }
            }
        }

        Twin TwinOf(RecursiveMethod method) => twins[method.Source.Symbol];
    }

    private static void Apply(TwinCode code, IEnumerable<string> fileTypes)
    {
        (code.Twin.Body, code.Twin.IsAsync, code.Twin.IsRewritten) = (code.Body, code.IsAsync, true);
        code.Twin.Members.AddRange(code.Members);
        code.Twin.FileTypes.AddRange(fileTypes);
    }
}
