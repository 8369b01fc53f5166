using CsCheck;
using Functional.Tests.Sequences.Oracle;
using Functional.Tests.Support;

namespace Functional.Tests.Sequences;

/// <summary>Sinks push items through a pipeline, and <c>foreach</c> pulls them. Nothing may tell the two apart.</summary>
public class PushAndPullTests
{
    private const int StageKinds = 19;

    [Fact]
    public void Random_pipelines_give_the_same_items_and_log() =>
        Gen.Select(Input.Any, Gen.Int[0, 2], Gen.Int[0, StageKinds - 1].Array[1, 4]).Check(
            test =>
            {
                var (input, source, stages) = test;
                Assert.Equal(new Run(input, push: false).Of(source, stages), new Run(input, push: true).Of(source, stages));
            },
            400);

    private sealed class Run(Input input, bool push)
    {
        private readonly Trial _t = new(input);

        public string Of(int source, int[] stages)
        {
            string outcome = Outcome.Of(() => source switch
            {
                0 => Build(input.A.ToSeq(), stages),
                1 => Build(input.A.ToList().ToSeq(), stages),
                _ => Build(_t.A.ToSeq(), stages),
            });
            _t.AssertClosed();
            return $"{outcome} after {string.Join(", ", _t.Log)}";
        }

        private int[] Build<TEnumerator>(Seq<TEnumerator, int> s, int[] stages)
            where TEnumerator : struct, ISeqEnumerator<TEnumerator, int>
        {
            if (stages is not [var stage, .. var rest])
            {
                return push ? s.Truncate(input.Limit).ToArray() : Enumerable.ToArray(s.Truncate(input.Limit));
            }

            return stage switch
            {
                0 => Build(s.Map(_t.Map), rest),
                1 => Build(s.MapIndexed(_t.Mix), rest),
                2 => Build(s.Filter(_t.Test), rest),
                3 => Build(s.Choose(_t.Choose), rest),
                4 => Build(s.Take(Math.Abs(_t.M)), rest),
                5 => Build(s.Truncate(_t.N), rest),
                6 => Build(s.Skip(_t.M), rest),
                7 => Build(s.TakeWhile(_t.Test), rest),
                8 => Build(s.SkipWhile(_t.Test), rest),
                9 => Build(s.Scan(_t.Mix, 1), rest),
                10 => Build(s.Append(_t.B), rest),
                11 => Build(_t.C.ToSeq().Append(s), rest),
                12 => Build(s.Collect(_t.Expand), rest),
                13 => Build(_t.B.ToSeq().Collect(_ => s), rest),
                14 => Build(s.Map2(_t.Mix, _t.B), rest),
                15 => Build(input.C.ToSeq().Map2(_t.Mix, s), rest),
                16 => Build(s.Zip(input.B).Map(pair => pair.First - pair.Second), rest),
                17 => Build(s.SelectMany(_t.Expand, _t.Mix), rest),
                _ => Build(s.ReadOnly(), rest),
            };
        }
    }
}
