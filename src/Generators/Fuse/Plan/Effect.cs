namespace Functional.Generators.Fuse.Plan;

/// <summary>What running a piece of code can show, from least to most.</summary>
internal enum Effect
{
    /// <summary>Nothing. It gives the same value whenever it runs, and need not run if the value is not used.</summary>
    None,

    /// <summary>It changes nothing, but it may throw, or read what other code changes.</summary>
    Observes,

    Any,
}
