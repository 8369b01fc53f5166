using Functional.Generators.Fuse.Plan;
using Functional.Generators.Fuse.Stages;

namespace Functional.Generators.Fuse.Linq;

/// <summary>
/// A list and the operators straight after it that LINQ merges into one: any selects and slices, or, on an array or a
/// <c>List</c>, wheres and then selects.
/// </summary>
/// <param name="Source">The list.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Stages">The operators, upstream first.</param>
internal sealed record Head(Source Source, Kinds Kind, ImmutableList<Stage> Stages)
{
    public bool IsFiltered => Stages is [Filter, ..];

    public bool HasSelects => Stages.Any(stage => stage is Map);

    public bool HasSlices => Stages.Any(stage => stage is Slice);

    public static Head? Of(Step step, Func<Source, Kinds> kindOf)
    {
        if (step is Source source)
        {
            return kindOf(source) is Kinds.Array or Kinds.List or Kinds.OtherList ? new Head(source, kindOf(source), []) : null;
        }

        if (step.Role is not (LinqRole.Where or LinqRole.Select or LinqRole.Slice) || Of(((Stage)step).Upstream, kindOf) is not { } head)
        {
            return null;
        }

        bool merges = step.Role switch
        {
            LinqRole.Where => head.Kind != Kinds.OtherList && head.Stages.All(stage => stage is Filter),
            LinqRole.Slice => !head.IsFiltered,
            _ => true,
        };
        return merges ? head with { Stages = head.Stages.Add((Stage)step) } : null;
    }
}
