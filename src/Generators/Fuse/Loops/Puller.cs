namespace Functional.Generators.Fuse.Loops;

/// <summary>Writes code that gets one item into a variable, or jumps to <paramref name="end"/>. It is written once.</summary>
internal delegate Item Puller(string name, Label end);
