#include "app/cli/firmware/firmware.h"
#include "app/cli/firmware/plan_options.h"
#include "app/cli/firmware/rollout_output.h"
#include "app/cli/framework/command.h"
#include "app/cli/framework/output.h"
#include "models/base/bytes.h"
#include "models/base/calendar.h"
#include "models/views/profile_format.h"
#include "models/views/rollout_format.h"

namespace meshdeck::cli {

namespace {

struct StartArguments {
    PlanOptions options;
    std::string savedPlan;
    std::string draft;
    std::string reusable;
    const CLI::Option* filter = nullptr;
    bool wait = false;
    bool dryRun = false;
};

Result<> previewRollout(Invocation& invocation, const api::RolloutPlan& plan)
{
    api::PreviewRollout request;
    *request.mutable_plan() = plan;
    const auto preview = invocation.call(request);
    const auto library = invocation.call(api::ListImages());
    if (!preview || !library)
        return preview ? fail(library) : fail(preview);
    if (invocation.json) {
        printJson(messageToJson(*preview));
    } else {
        for (const api::Image& image : library->images()) {
            if (toHex(asBytes(image.hash())) == toText(preview->plan().image()))
                printFacts(views::factsOf(preview->targets(), image));
        }
        for (const auto& facts : {views::factsOf(preview->profiles()), views::factsOf(preview->plan()),
                                  views::forecastFacts(*preview, wallClock())}) {
            printLine({});
            printFacts(facts);
        }
    }
    return preview->has_obstacle() ? fail(ErrorCode::Conflict, toText(preview->obstacle())) : Result<>();
}

/// The saved one that it names, if any, with the options applied.
Result<api::RolloutPlan> planOf(Invocation& invocation, const StartArguments& arguments)
{
    if (arguments.savedPlan.empty())
        return arguments.options.appliedTo({});
    const auto listed = invocation.call(api::ListPlans());
    if (!listed)
        return fail(listed);
    for (const api::SavedPlan& saved : listed->plans()) {
        if (toText(saved.name()).compare(toText(arguments.savedPlan), Qt::CaseInsensitive) != 0)
            continue;
        if (saved.reusable() && arguments.filter->count() == 0 && arguments.reusable.empty())
            return fail(Text::tr("A template has no targets. Give them with --filter."));
        return arguments.options.appliedTo(saved.plan());
    }
    return fail(ErrorCode::NotFound, Text::tr("There is no saved plan “%1”.").arg(toText(arguments.savedPlan)));
}

Result<> savePlan(Invocation& invocation, const StartArguments& arguments, const api::RolloutPlan& plan)
{
    api::SavePlan request;
    request.mutable_plan()->set_name(arguments.draft + arguments.reusable);
    request.mutable_plan()->set_reusable(arguments.draft.empty());
    *request.mutable_plan()->mutable_plan() = plan;
    return callQuietly(invocation, request);
}

struct PlanEditArguments {
    std::uint32_t id = 0;
    PlanOptions options;
};

Result<> editRollout(Invocation& invocation, const PlanEditArguments& arguments)
{
    api::GetRollout present;
    present.set_id(arguments.id);
    const auto plan = invocation.call(present).and_then(
        [&](const auto& reply) { return arguments.options.appliedTo(reply.rollout().plan()); });
    if (!plan)
        return fail(plan);
    api::ControlRollout request;
    request.set_id(arguments.id);
    request.set_action(api::ControlRollout::EDIT);
    *request.mutable_plan() = *plan;
    return invocation.call(request).map([&](const auto& reply) { printRollout(invocation, reply.rollout()); });
}

Result<> listPlans(Invocation& invocation)
{
    return invocation.call(api::ListPlans()).map([&](const api::ListPlans::Reply& reply) {
        printRows(invocation, reply.plans(), views::savedPlanColumns(), views::savedPlanRow);
    });
}

Result<> startRollout(Invocation& invocation, const StartArguments& arguments)
{
    if (Result<> connected = arguments.wait ? connectToWait(invocation) : Result<>(); !connected)
        return connected;
    const auto made = planOf(invocation, arguments);
    if (!made)
        return fail(made);
    if (!arguments.draft.empty() || !arguments.reusable.empty())
        return savePlan(invocation, arguments, *made);
    api::StartRollout request;
    request.set_saved_plan(arguments.savedPlan);
    const api::RolloutPlan& plan = *request.mutable_plan() = *made;
    if (arguments.dryRun)
        return previewRollout(invocation, plan);

    const auto reply = invocation.call(request);
    if (!reply)
        return fail(reply);
    for (const views::Fact& fact : views::factsOf(reply->targets(), reply->rollout().image())) {
        if (!fact.cells.last().isEmpty())
            printNote(QString("%1: %2. %3.").arg(fact.cells[0], fact.cells[1], fact.cells[2]));
    }
    for (const std::string& note : reply->notes())
        printNote(toText(note));
    if (arguments.wait)
        return waitForRollout(invocation, reply->rollout().id());
    printRollout(invocation, reply->rollout());
    if (invocation.hosted())
        printNote(Text::tr("No service is running. The rollout begins when one does."));
    return {};
}

} // namespace

void addRolloutStartCommand(Commands& commands, CLI::App& rollout)
{
    auto [start, given] =
        commands.add(rollout, "start", Text::tr("Update the devices that match a filter"), startRollout);
    given.options.declareFixed(start);
    given.options.declareChangeable(start);
    given.filter = start.get_option("--filter");
    CLI::Option* wait =
        start.add_flag("--wait", given.wait, help(Text::tr("Show progress; fail unless every device succeeds")));
    CLI::Option* dryRun =
        start.add_flag("--dry-run", given.dryRun, help(Text::tr("Only show the targets and the prediction")))
            ->excludes(wait);
    addTextOption(start, "--plan", given.savedPlan, Text::tr("Begin from this draft or template"));
    CLI::Option* draft = addTextOption(start, "--save-draft", given.draft, Text::tr("Only save it under this name"))
                             ->excludes(wait, dryRun);
    addTextOption(start, "--save-template", given.reusable, Text::tr("The same, without its image, targets and time"))
        ->excludes(wait, dryRun, draft);
    start.parse_complete_callback([&command = start] {
        for (const char* needed : {"--image", "--filter"}) {
            if (command.count(needed) + command.count("--plan") + command.count("--save-template") == 0)
                throw CLI::RequiredError(needed);
        }
    });

    auto [edit, editing] =
        commands.add(rollout, "edit", Text::tr("Change the plan of one that has started"), editRollout);
    edit.add_option("id", editing.id)->required();
    editing.options.declareChangeable(edit);

    commands.add(rollout, "plans", Text::tr("List the drafts and templates"), listPlans);
    addCommandWithName<api::RemovePlan>(commands, rollout, "remove-plan", Text::tr("Delete a draft or a template"));
}

} // namespace meshdeck::cli
