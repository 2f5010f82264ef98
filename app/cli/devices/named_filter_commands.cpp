#include "app/cli/devices/devices.h"
#include "app/cli/framework/command.h"
#include "app/cli/framework/output.h"
#include "models/api/inventory.pb.h"
#include "models/api/watch.pb.h"
#include "models/base/text.h"

namespace meshdeck::cli {

namespace {

/// Views and alarm rules are both a name and a filter.
template <typename List, typename Save, typename Remove, auto Entries, auto Entry>
struct NamedFilters {
    using Arguments = std::pair<std::string, std::string>;

    static Result<> list(Invocation& invocation)
    {
        return invocation.call(List()).map([&](typename List::Reply reply) {
            TextTable table({Text::tr("NAME"), Text::tr("FILTER")});
            for (const auto& entry : *(reply.*Entries)())
                table.add({toText(entry.name()), toText(entry.filter())});
            if (invocation.json)
                printJson(toJsonArray(*(reply.*Entries)()));
            else
                table.print();
        });
    }

    static Result<> save(Invocation& invocation, const Arguments& arguments)
    {
        Save request;
        (request.*Entry)()->set_name(toText(arguments.first).toStdString());
        (request.*Entry)()->set_filter(toText(arguments.second).toStdString());
        return invocation.call(request).and_then([&](const auto&) { return list(invocation); });
    }

    static Result<> remove(Invocation& invocation, const std::string& name)
    {
        Remove request;
        request.set_name(toText(name).toStdString());
        return invocation.call(request).and_then([&](const auto&) { return list(invocation); });
    }

    static void declare(Commands& commands, CLI::App& group)
    {
        commands.add(group, "list", Text::tr("List them"), list);
        auto [saving, arguments] = commands.add(group, "save", Text::tr("Add or replace one"), save);
        saving.add_option("name", arguments.first)->required();
        saving.add_option("filter", arguments.second)->required()->check(isFilter());
        auto [removing, name] = commands.add(group, "remove", Text::tr("Remove one"), remove);
        removing.add_option("name", name)->required();
    }
};

} // namespace

void addNamedFilterCommands(Commands& commands)
{
    using namespace api;
    NamedFilters<ListViews, SaveView, RemoveView,
                 static_cast<google::protobuf::RepeatedPtrField<View>* (ListViews::Reply::*)()>(
                     &ListViews::Reply::mutable_views),
                 &SaveView::mutable_view>::declare(commands, commands.group("views", Text::tr("Saved filters")));
    NamedFilters<ListAlarmRules, SaveAlarmRule, RemoveAlarmRule,
                 static_cast<google::protobuf::RepeatedPtrField<AlarmRule>* (ListAlarmRules::Reply::*)()>(
                     &ListAlarmRules::Reply::mutable_rules),
                 &SaveAlarmRule::mutable_rule>::
        declare(commands,
                commands.group("rules", Text::tr("Threshold alarms: filters that a device should not match")));
}

} // namespace meshdeck::cli
