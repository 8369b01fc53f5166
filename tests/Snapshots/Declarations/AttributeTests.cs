namespace Functional.Snapshots.Declarations;

public sealed class AttributeTests
{
    // They are generated, so the public API files do not list them.
    [Fact]
    public Task The_attributes_keep_their_shape() =>
        Verify(new Build().Run().AssertClean().Driver).UseDirectory("Verified").IgnoreGeneratedResult(file => !file.HintName.StartsWith("Functional.", StringComparison.Ordinal));
}
