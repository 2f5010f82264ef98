#include "app/cli/framework/selection.h"

#include "models/base/eui64.h"
#include "models/base/text.h"

namespace meshdeck::cli {

void SelectionArguments::declare(CLI::App& command, bool isRequired, bool takesEids)
{
    if (takesEids)
        command.add_option("eid", eids, help(Text::tr("Devices by EID")))->check(isEid());
    command
        .add_option_function<std::string>(
            "--filter", [this](const std::string& text) { filter = text; },
            help(Text::tr("Such as 'state:down firmware<6.9'; '' is every device")))
        ->type_name("Q")
        ->check(isFilter());
    command.add_option("--view", view, help(Text::tr("The filter of a saved view")))->type_name("NAME");
    if (isRequired) {
        command.parse_complete_callback([this] {
            if (eids.empty() && !filter && view.empty())
                throw CLI::RequiredError(help(Text::tr("An EID, --filter or --view")));
        });
    }
}

Result<api::Selection> SelectionArguments::resolve(Invocation& invocation) const
{
    api::Selection selection;
    selection.set_filter(toText(filter.value_or("")).toStdString());
    for (const std::string& eid : eids)
        selection.add_eids(Eui64::parse(eid)->value);
    if (view.empty())
        return selection;
    return invocation.call(api::ListViews())
        .and_then([&](const api::ListViews::Reply& reply) -> Result<api::Selection> {
            const auto found = std::ranges::find(reply.views(), view, &api::View::name);
            if (found == reply.views().end())
                return fail(ErrorCode::NotFound, Text::tr("There is no view “%1”.").arg(toText(view)));
            selection.set_filter(found->filter() + ' ' + selection.filter());
            return selection;
        });
}

} // namespace meshdeck::cli
