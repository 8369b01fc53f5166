using Functional.CompilerServices;

namespace Functional.Tests;

public class ConsListBuilderTests
{
    [Fact]
    public void The_default_is_empty()
    {
        ConsListBuilder<int> builder = default;

        Assert.Equal<int>([], builder.ToConsList());
        Assert.Equal<int>([1, 2], builder.ToConsList([1, 2]));
    }

    [Fact]
    public void No_use_of_builders_or_their_copies_changes_a_list()
    {
        var random = new Random(1);
        for (int round = 0; round < 500; round++)
        {
            List<(ConsListBuilder<int> Builder, int[] Expected)> builders = [(default, [])];
            List<(ConsList<int> List, int[] Expected)> lists = [([], [])];
            for (int step = 0; step < 25; step++)
            {
                var (builder, expected) = builders[random.Next(builders.Count)];
                var (tail, expectedTail) = lists[random.Next(lists.Count)];
                if (random.Next(3) == 0)
                {
                    lists.Add((builder.ToConsList(tail), [.. expected, .. expectedTail]));
                    continue;
                }

                builder.Add(step);
                builders.Add((builder, [.. expected, step]));
                lists.Add((builder.ToConsList(), [.. expected, step]));
            }

            Assert.All(lists, each => Assert.Equal(each.Expected, each.List.ToArray()));
            Assert.All(lists, each => Assert.True(ConsList.OfArray(each.Expected) == each.List));
        }
    }
}
