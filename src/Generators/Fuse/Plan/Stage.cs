namespace Functional.Generators.Fuse.Plan;

/// <summary>A step that gets its items from another.</summary>
internal abstract record Stage(Step Upstream, ITypeSymbol ItemType) : Step(ItemType)
{
    public override IEnumerable<Step> Inputs => [Upstream];

    public override Step WithInputs(Func<Step, Step> change) => this with { Upstream = change(Upstream) };
}
