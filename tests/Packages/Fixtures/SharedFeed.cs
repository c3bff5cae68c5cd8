namespace TraceBounds.Packages.Tests.Fixtures;

[CollectionDefinition(nameof(SharedFeed))]
public sealed class SharedFeed : ICollectionFixture<Feed>;
