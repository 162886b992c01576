using GasStandards;
using GasStandards.Tests;

// Holds every built-in edition to its released results, which lie in the folder that the argument names.
var misses = BuiltInMethods.All.SelectMany(method => ReleasedResults.Misses(method, args[0])).ToList();
misses.ForEach(Console.WriteLine);
Console.WriteLine($"{BuiltInMethods.All.Count} editions, {misses.Count} values missed");
return misses.Count == 0 ? 0 : 1;
