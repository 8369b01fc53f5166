using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Loops;

/// <summary>
/// Turns a step that pushes its items into one that is pulled. The step's code is written in place, once; after each
/// item it is left, and the next pull jumps back in.
/// </summary>
internal static class Coroutine
{
    public static Puller Start(Loop loop, Step step, string name)
    {
        var state = loop.Local("int", "state", "0");
        var output = new Item(loop.Shared(Spelling.Of(step.ItemType), name), step.ItemType);
        var flat = loop.FlatWriter();
        return (_, end) =>
        {
            var pulled = loop.FreshLabel("pulled");
            var resumes = new List<string>();
            var yielding = new Consumer("item", item =>
            {
                resumes.Add(loop.FreshLabel("resume"));
                loop.Line($"{output} = {item}; {state} = {resumes.Count}; goto {pulled};");
                loop.Line($"{resumes[^1]}: ;");
            });

            var body = loop.Capture(() => flat(() => step.Push(loop, yielding with { IsRepeatable = true })));
            for (int i = 0; i < resumes.Count; i++)
            {
                loop.Line($"if ({state} == {i + 1}) goto {resumes[i]};");
            }

            loop.Line(body);
            loop.Line(loop.Jump(end));
            loop.Line($"{pulled}: ;");
            return output;
        };
    }
}
