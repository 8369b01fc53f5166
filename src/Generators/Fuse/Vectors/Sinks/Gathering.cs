using Functional.Generators.Fuse.Loops;
using static Functional.Generators.Fuse.Vectors.VectorNames;

namespace Functional.Generators.Fuse.Vectors;

/// <summary>Writes <c>ToArray</c> and <c>ToList</c>.</summary>
internal static class Gathering
{
    private const int BatchLength = 256;

    /// <summary>Stores every item in a result that has the right length already.</summary>
    public static StepWriter Fill(Kernel kernel, Hazards hazards, Term item, ITypeSymbol type, string target, string filled)
    {
        NotVectorException.Unless(!hazards.HasFilter);
        var step = new StepWriter(kernel, hazards.Found, item);
        var start = kernel.Reference(Span, "target", target, filled, type);
        var stored = kernel.State("int", "filled", filled);
        step.Loop(() => kernel.Body.Lines(step.Vectors(item).Select((vector, number) =>
            $"{Vector}.StoreUnsafe({vector}, ref {start}, (nuint){(number == 0 ? "i" : $"({StepWriter.Position(item.Type, number)})")});")));
        kernel.Body.Line($"{stored} += (int)i;");
        return step;
    }

    /// <summary>Packs the items that pass the filters into batches, and adds those to an <c>ItemBuffer</c>.</summary>
    public static StepWriter Buffer(Loop loop, Kernel kernel, Hazards hazards, Term item, ITypeSymbol type, string buffer)
    {
        NotVectorException.Unless(kernel.Inner is null);
        var mask = Conversions.Integer(hazards.Reached, item.Type.Signed).As(item.Type);
        var step = new StepWriter(kernel, hazards.Found, item, mask);

        // It gets a copy, because a variable whose address is taken cannot stay in registers.
        var copy = loop.Fresh("itemsSoFar");
        kernel.AroundCall = ($"var {copy} = {buffer};", $"{buffer} = {copy};");
        var items = kernel.Parameter($"ref {Spelling.Services}.ItemBuffer<{Spelling.Of(type)}>", "gathered", $"ref {copy}");
        var (code, batch) = (kernel.Body, kernel.Fresh("batch"));
        code.Line($"{Span}<{item.Type}> {batch} = stackalloc {item.Type}[{BatchLength}];");
        using (code.Block("while (i <= last)"))
        {
            code.Line($"nint blockLast = i + {VectorNames.Math}.Min(last - i, {BatchLength} - step);\nint passed = 0;");
            step.Loop(
                () => code.Lines(step.Vectors(item).Zip(step.Vectors(mask), (vector, keep) => $"passed += {Steps}.Pack({vector}, {keep}, {batch}.Slice(passed));")),
                "blockLast",
                "{ last = i - 1; break; }");
            var packed = $"{batch}.Slice(0, passed)";
            code.Line($"{items}.AddRange({(type.SpecialType == SpecialType.System_Char ? $"{MemoryMarshal}.Cast<ushort, char>({packed})" : packed)});");
        }

        return step;
    }
}
