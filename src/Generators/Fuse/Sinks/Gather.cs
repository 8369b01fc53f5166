using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Sinks;

/// <summary>
/// <c>ToArray</c> and <c>ToList</c>. With a known count its variables are the array or span to fill and the number of
/// items in it; otherwise its variable is an <c>ItemBuffer</c>.
/// </summary>
internal sealed record Gather(Step Upstream, bool IsList) : Sink(Upstream)
{
    private const string Marshal = "global::System.Runtime.InteropServices.CollectionsMarshal";

    public override void Write(Loop loop)
    {
        var type = Spelling.Of(Upstream.ItemType);
        if (Upstream.HasExactCount)
        {
            Fill(loop, type);
            return;
        }

        var room = loop.Local($"global::System.Runtime.CompilerServices.InlineArray16<{type}>", "room", "default");
        var items = loop.Local($"{Spelling.Services}.ItemBuffer<{type}>", "items", $"new({room})");
        Upstream.Push(loop, Consuming([items], item => loop.Line($"{items}.Add({item});")));
        loop.Line($"return {items}.{(IsList ? "MoveToList" : "MoveToArray")}();");
    }

    private void Fill(Loop loop, string type)
    {
        var (result, filled) = (loop.Fresh("result"), loop.Local("int", "filled", "0"));
        var target = IsList ? loop.Fresh("target") : result;
        Upstream.Push(loop, Consuming([target, filled], item => loop.Line($"{target}[{filled}++] = {item};")) with { Reserve = Allocate });
        loop.Line($"return {result};");

        void Allocate(string count) => loop.Line(IsList
            ? $"var {result} = new {Spelling.Collections}.List<{type}>({count});\n{Marshal}.SetCount({result}, {count});\nvar {target} = {Marshal}.AsSpan({result});"
            : $"var {result} = {count} == 0 ? [] : global::System.GC.AllocateUninitializedArray<{type}>({count});");
    }
}
