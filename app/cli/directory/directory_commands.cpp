#include "app/cli/directory/directory.h"
#include "app/cli/framework/command.h"
#include "app/cli/framework/output.h"
#include "models/views/directory_format.h"

namespace meshdeck::cli {

namespace {

struct UpstreamArguments {
    std::string uri;
    bool isFronted = false;
    bool isRemoved = false;
};

Result<> showDirectory(Invocation& invocation)
{
    return invocation.call(api::GetDirectory()).map([&](const api::GetDirectory::Reply& reply) {
        if (invocation.json) {
            printJson(messageToJson(reply));
            return;
        }
        printLine(views::summaryOf(reply));
        TextTable table;
        for (const api::Upstream& upstream : reply.upstreams())
            table.add({Text::tr("Upstream"), toText(upstream.uri()),
                       (views::statusOf(upstream, wallClock()) + "  " + toText(upstream.problem())).trimmed()});
        for (const std::string& follower : reply.followers())
            table.add({Text::tr("Replica"), toText(follower), {}});
        table.print();
        if (reply.address().empty())
            printNote(Text::tr("The directory is not being served. Run `serve --coap ADDR`."));
    });
}

Result<> listEndpoints(Invocation& invocation, const api::BrowseDirectory& request)
{
    return invocation.call(request).map([&](const api::BrowseDirectory::Reply& reply) {
        TextTable table({Text::tr("SECTOR"), Text::tr("ENDPOINT"), Text::tr("BASE"), Text::tr("LINKS"),
                         Text::tr("LIFETIME"), Text::tr("FROM"), Text::tr("DEVICE")});
        bool isCut = reply.cut();
        for (const api::DirectorySector& sector : reply.sectors()) {
            isCut |= std::cmp_less(sector.endpoints_size(), sector.endpoint_count());
            for (const api::DirectoryEndpoint& endpoint : sector.endpoints())
                table.add({toText(sector.name()), toText(endpoint.name()), toText(endpoint.base()),
                           QString::number(endpoint.link_count()), views::lifetimeOf(endpoint, wallClock()),
                           views::provenanceOf(endpoint), toText(endpoint.eid())});
        }
        if (invocation.json)
            printJson(messageToJson(reply));
        else
            table.print();
        if (isCut)
            printNote(Text::tr("There are more. Narrow it with --search."));
    });
}

Result<> changeUpstreams(Invocation& invocation, const UpstreamArguments& arguments)
{
    const QString uri = toText(arguments.uri);
    return invocation.call(api::GetSettings())
        .and_then([&](const auto& settings) {
            return arguments.isRemoved ? views::removingUpstream(settings, uri)
                                       : views::addingUpstream(settings, uri, arguments.isFronted);
        })
        .and_then([&](const api::ChangeSettings& request) { return invocation.call(request); })
        .and_then([&](const auto&) { return showDirectory(invocation); });
}

} // namespace

void addDirectoryCommands(Commands& commands)
{
    CLI::App& group = commands.group("directory", Text::tr("The resource directory and its replication"));
    commands.add(group, "status", Text::tr("Show its counts and its upstreams"), showDirectory);
    auto [list, wanted] = commands.add(group, "list", Text::tr("List endpoints by sector"), listEndpoints);
    list.add_option("--search", *wanted.mutable_search(),
                    help(Text::tr("Words, filters such as rt=temp*, or device:EID")));
    auto [remove, removed] = commands.add<api::RemoveRegistration>(
        group, "remove", Text::tr("Remove a registration, whoever has made it"), callAndPrintCounts);
    remove.add_option("location", *removed.mutable_location(), help(Text::tr("Such as /rd/12")))->required();

    auto [follow, followed] =
        commands.add(group, "add-upstream", Text::tr("Replicate another directory"), changeUpstreams);
    follow.add_option("uri", followed.uri, help(Text::tr("Its base URI; with a query, only that part is copied")))
        ->required()
        ->check(isUri());
    follow.add_flag("--front", followed.isFronted, help(Text::tr("Copy nothing, but forward and cache lookups")));
    auto [drop, dropped] =
        commands.add(group, "remove-upstream", Text::tr("Stop that, and drop the copy"), changeUpstreams);
    dropped.isRemoved = true;
    drop.add_option("uri", dropped.uri)->required()->check(isUri());
}

} // namespace meshdeck::cli
