using Functional.Generators.Attributes;
using Functional.Generators.Twins;

namespace Functional.Generators.Fuse;

/// <summary>Gives each <c>[Fuse]</c> method that has a pipeline a twin with loops, and sends the project's calls there.</summary>
internal sealed class FuseFeature : ITwinFeature
{
    public KnownAttribute Attribute => KnownAttribute.Fuse;

    public void Rewrite(IReadOnlyList<Twin> annotated, IReadOnlyList<Twin> all, CancellationToken cancellation)
    {
        List<MethodFusion> fusions =
        [
            .. annotated.Select(twin => Isolation.Try(() => new MethodFusion(twin, cancellation))).OfType<MethodFusion>().Where(fusion => fusion.Pipelines.Count > 0),
        ];
        fusions.ForEach(fusion => fusion.Twin.IsRewritten = true);

        // Before the loops are written, because they copy code that may hold such calls.
        CallSites.Redirect([.. fusions.Select(fusion => fusion.Twin).Where(twin => !CallSites.MayDispatch(twin.Method.Symbol))], all, cancellation);
        foreach (var fusion in fusions)
        {
            Isolation.Try(() =>
            {
                fusion.Write();
                return fusion;
            });
        }
    }
}
