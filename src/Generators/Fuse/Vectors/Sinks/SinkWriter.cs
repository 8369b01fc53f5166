using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Sinks;
using static Functional.Generators.Fuse.Vectors.NotVectorException;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>Picks the vector loop for a sink, and hands it the sink's variables.</summary>
internal sealed class SinkWriter(Loop loop, Kernel kernel, RouteReader reader, Route route, Value item)
{
    private Hazards Hazards => reader.Hazards;

    private ITypeSymbol ItemType => route.Sink.Upstream.ItemType;

    public StepWriter Write() => route.Sink switch
    {
        Any or First => Search(Masks.Of(true)),
        All all => Search(Masks.Not(reader.Test(all.Predicate, item))),
        Contains { Comparer: null } contains => Search(IsEqual(Number(), kernel.Term(new Uniform(loop.ValueOf(contains.Value), "sought"), contains.Value.Type))),
        Count count => WriteCount(count),
        Sum sum => WriteSum(sum),
        Extreme { Key: null, Comparer: null } extreme => WriteExtreme(extreme.IsMax ? Reduction.Max : Reduction.Min),
        Fold fold => WriteFold(fold),
        Reduce reduce => WriteReduce(reduce.Folder),
        Gather when route.Variables is [var target, var filled] => Gathering.Fill(kernel, Hazards, Number(), ItemType, target, filled),
        Gather => Gathering.Buffer(loop, kernel, Hazards, Number(), ItemType, route.Variables[0]),
        _ => throw new NotVectorException(),
    };

    // Equals, unlike ==, finds NaN.
    private static Term IsEqual(Term value, Term sought)
    {
        var equal = Unless(Operators.Compare(Microsoft.CodeAnalysis.Operations.BinaryOperatorKind.Equals, value, sought));
        return value.Type.IsReal ? Masks.Or(equal, Masks.And(Masks.IsNaN(value), Masks.IsNaN(sought))) : equal;
    }

    private Term Number()
    {
        Unless(LaneType.Of(ItemType));
        return kernel.Term(item, ItemType);
    }

    // The vector loop only passes over the items that do not end the search.
    private StepWriter Search(Term hit)
    {
        Hazards.Add(hit);
        var step = new StepWriter(kernel, Hazards.Found);
        step.Loop(() => { }, stop: kernel.Return);
        return step;
    }

    private StepWriter WriteCount(Count count)
    {
        var tally = Tally.Counting(kernel, Hazards, Spelling.Of(count.Type), route.Variables[0]);
        var step = new StepWriter(kernel, Hazards.Found, tally.Terms);
        step.Loop(() => tally.Step(step));
        tally.Finish();
        return step;
    }

    private StepWriter WriteSum(Sum sum)
    {
        var addend = Unless(new Operators(Hazards).Convert(Number(), Unless(LaneType.Of(sum.TotalType)), isChecked: false));
        var total = Total(sum.TotalType);
        return Sums.Write(kernel, Hazards, addend, total, sum.IsAverage ? Tally.Counting(kernel, Hazards, "long", route.Variables[1]) : Tally.None(kernel, Hazards));
    }

    private StepWriter WriteExtreme(Reduction reduction)
    {
        var value = Number();
        var best = kernel.State(Spelling.Of(ItemType), "best", route.Variables[0]);
        var tally = Finding(best, reduction);
        if (value.Type is { IsReal: true } type)
        {
            // Which NaN or which zero wins depends on the order and on the vocabulary, so the scalar loop decides.
            Hazards.Add(Masks.Or(Masks.IsNaN(value), Masks.Compare("Equals", value.As(type.Signed), type.Signed.Range.Least)));
            kernel.Body.Line($"if ({type}.IsNaN({best}) || ({best} == 0 && {type}.IsNegative({best}))) {kernel.Return}");
        }

        return reduction.Write(kernel, Hazards, value, best, Spelling.Of(ItemType), tally);
    }

    private StepWriter WriteFold(Fold fold)
    {
        var folder = new FoldReader(reader, fold.Folder, item);
        var tally = Tally.None(kernel, Hazards);
        return folder.Reduction is { } reduction
            ? reduction.Write(kernel, Hazards, folder.Contribution, kernel.State(Spelling.Of(fold.Seed.Type), "state", route.Variables[0]), Spelling.Of(fold.Seed.Type), tally)
            : Sums.Write(kernel, Hazards, folder.Contribution, Total(fold.Seed.Type), tally);
    }

    // The first item does not go through the folder, which comes to the same only if the folder takes items as they are.
    private StepWriter WriteReduce(Function function)
    {
        var (value, hazardsBefore) = (Number(), Hazards.Found);
        var folder = new FoldReader(reader, function, value);
        Unless(folder.Contribution == value && Hazards.Found == hazardsBefore);
        var state = folder.Reduction is null ? Total(ItemType) : kernel.State(Spelling.Of(ItemType), "state", route.Variables[0]);
        var tally = Finding(state, folder.Reduction ?? Reduction.Add);
        return folder.Reduction?.Write(kernel, Hazards, value, state, Spelling.Of(ItemType), tally) ?? Sums.Write(kernel, Hazards, value, state, tally);
    }

    private string Total(ITypeSymbol type)
    {
        Unless(type.SpecialType != SpecialType.System_Char);
        return kernel.State(Spelling.Of(type), "total", route.Variables[0]);
    }

    // For a sink whose state means nothing until its second variable says that there has been an item.
    private Tally Finding(string state, Reduction reduction)
    {
        var found = kernel.State("bool", "found", route.Variables[1]);
        kernel.Body.Line($"if (!{found}) {state} = ({Spelling.Of(ItemType)})({reduction.ScalarIdentity(LaneType.Of(ItemType)!)});");
        return new Tally(kernel, Hazards, passed => $"{found} |= {passed} > 0;");
    }
}
