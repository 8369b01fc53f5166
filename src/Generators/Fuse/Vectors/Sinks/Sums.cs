using static Functional.Generators.Fuse.Vectors.VectorNames;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>Writes sums whose result depends on the order of the items: checked ones, which throw if any prefix overflows, and floating-point ones.</summary>
internal static class Sums
{
    private const int BlockLength = 1024;

    // Where one block had large items, the next ones are likely to.
    private const int ExactLength = 4 * BlockLength;

    public static StepWriter Write(Kernel kernel, Hazards hazards, Term item, string total, Tally tally)
    {
        var type = item.Type;
        var step = type.IsReal || type.Bits < 32 ? InOrder(kernel, hazards, item, total, tally)
            : type.Bits == 64 && item.Range.Magnitude <= uint.MaxValue && kernel.Inner is null ? Bounded(kernel, hazards, item, total, tally)
            : InBlocks(kernel, hazards, item, total, tally);
        tally.Finish();
        return step;
    }

    // Adding one by one is no faster than the scalar loop, so the gain is only that the filter has no branch to mispredict.
    private static StepWriter InOrder(Kernel kernel, Hazards hazards, Term item, string total, Tally tally)
    {
        NotVectorException.Unless(hazards.HasFilter && kernel.Inner is null);

        // Adding minus zero changes no number, whereas plus zero changes minus zero.
        item = Masks.Select(hazards.Reached, item, item.Type.IsReal ? Term.Real(item.Type, "-0f") : Term.Of(item.Type, 0));
        var step = new StepWriter(kernel, hazards.Found, [item, hazards.Reached, .. tally.Terms]);
        step.Loop(() =>
        {
            kernel.Body.Line($"if ({step.Joined(hazards.Reached, "|")} == {hazards.Reached.Type.Vector}.Zero) continue;");
            AddInOrder(kernel, step, item, total, tally);
        });
        return step;
    }

    // The items are so much narrower than the total that one look at the total shows that nothing can overflow.
    private static StepWriter Bounded(Kernel kernel, Hazards hazards, Term item, string total, Tally tally)
    {
        var (code, sums) = (kernel.Body, kernel.Fresh("sums"));
        code.Line($"if (!{Steps}.StaysInRange({total}, {Term.Of(item.Type, item.Range.Magnitude).Format}, count)) {kernel.Return}");
        item = Masks.Select(hazards.Reached, item, Term.Of(item.Type, 0));
        var step = new StepWriter(kernel, hazards.Found, [item, .. tally.Terms]);
        code.Line($"var {sums} = {item.Type.Vector}.Zero;");
        step.Loop(() =>
        {
            code.Line($"{sums} += {step.Joined(item, "+")};");
            tally.Step(step);
        });
        code.Line($"{total} += {Vector}.Sum({sums});");
        return step;
    }

    private static StepWriter InBlocks(Kernel kernel, Hazards hazards, Term item, string total, Tally tally)
    {
        // A product cannot go back to add in order, so it leaves the rest to the loops that follow.
        NotVectorException.Unless(kernel.Inner is null || !tally.IsNeeded);
        var stop = kernel.Inner is null ? "{ last = i - 1; break; }" : $"{{ i = blockStart; {kernel.Return} }}";
        var (code, peaks) = (kernel.Body, kernel.Fresh("peaks"));
        item = Masks.Select(hazards.Reached, item, Term.Of(item.Type, 0));
        var step = new StepWriter(kernel, hazards.Found, [item, .. item.Type.IsSigned ? [] : new[] { item }, .. tally.Terms]);
        string[] sums = [.. Enumerable.Range(0, step.Width(item)).Select(_ => kernel.Fresh("sums"))];
        var (isSafe, commit) = ($"{Steps}.StaysInRange({total}, {peaks}, (int)step)", $"{total} += {Vector}.Sum({string.Join(" + ", sums)});");
        using (code.Block("while (i <= last)"))
        {
            code.Line("// Every prefix is the total plus a running sum from each lane. While those stay small, nothing has overflowed.");
            code.Line($"nint blockStart = i, blockLast = i + {VectorNames.Math}.Min(last - i, {BlockLength} - step);");
            code.Line($"{item.Type.Vector} {string.Join(", ", sums.Append(peaks).Select(name => name + " = default"))};");
            tally.IfCounted("var passedBefore = passed;");
            step.Loop(
                () =>
                {
                    // A signed sum that wraps from a small value is large. An unsigned one need not be, but then the item is.
                    code.Lines(step.Vectors(item).Zip(sums, (vector, sum) =>
                        $"{sum} += {vector};\n{peaks} |= {(item.Type.IsSigned ? $"{Vector}.Abs({sum})" : $"{sum} | {vector}")};"));
                    tally.Step(step);
                },
                "blockLast",
                stop);
            if (kernel.Inner is not null)
            {
                code.Line($"if (!{isSafe}) {stop}\n{commit}");
                return step;
            }

            using (code.Block($"if ({isSafe})"))
            {
                code.Line($"{commit}\ncontinue;");
            }

            code.Line($"\n// They did not, so go back and check every prefix.\ni = blockStart;\nblockLast = i + {VectorNames.Math}.Min(last - i, {ExactLength} - step);");
            tally.IfCounted("passed = passedBefore;");
            step.Loop(() => AddInOrder(kernel, step, item, total, tally), "blockLast", stop);
        }

        return step;
    }

    private static void AddInOrder(Kernel kernel, StepWriter step, Term item, string total, Tally tally)
    {
        kernel.Body.Lines(step.Vectors(item).Select(vector => $"{total} = {Steps}.AddInOrder({total}, {vector});"));
        tally.Step(step);
    }
}
