using Functional.Generators.Fuse.Functions;
using Functional.Generators.Fuse.Loops;
using Functional.Generators.Fuse.Plan;

namespace Functional.Generators.Fuse.Chains;

/// <summary>The end of a chain.</summary>
/// <param name="Upstream">The steps.</param>
/// <param name="Error">For results, the variable that holds the error.</param>
/// <param name="Present">Makes the outcome from the value that has passed all steps.</param>
/// <param name="Absent">Makes it from nothing, or from the error. Null does nothing.</param>
internal sealed record Cases(Step Upstream, Argument? Error, Function Present, Function? Absent) : Sink(Upstream)
{
    public override bool IsLoop => false;

    public override void Write(Loop loop)
    {
        bool isVoid = Present.ResultType.SpecialType == SpecialType.System_Void;
        Upstream.Push(loop, new(Present.NameOf(0) ?? "value", value =>
        {
            var call = Present.Call(loop, value);
            loop.Line(!isVoid ? $"return {call};" : Absent is null ? $"{call};" : $"{call};\nreturn;");
        }));
        if (Absent is not null)
        {
            loop.Line($"{(isVoid ? "" : "return ")}{Absent.Call(loop, Error is null ? [] : [new Item(loop.ValueOf(Error), Error.Type)])};");
        }
    }
}
