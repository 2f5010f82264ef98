#include "app/service/modules/firmware/firmware_module.h"
#include "app/service/runtime/requests.h"
#include "models/api/field_topics.h"

namespace meshdeck::service {
namespace {

/// A draft may be unfinished, so a plan is only checked when a rollout starts from it.
Result<api::SavePlan::Reply> savePlan(FirmwareModule& subject, const Call<api::SavePlan>& call,
                                      Transaction& transaction)
{
    constexpr int mostSelected = 10'000;
    api::SavedPlan saved = call.request().plan();
    api::RolloutPlan& plan = *saved.mutable_plan();
    if (saved.reusable()) {
        plan.clear_name();
        plan.clear_image();
        plan.clear_filter();
        plan.clear_eids();
        plan.clear_take_later();
        plan.clear_activate_ms();
    }
    if (plan.eids_size() > mostSelected || plan.ByteSizeLong() > 100'000)
        return fail(ErrorCode::Limit, Text::tr("A draft holds at most %1 selected devices. Use a filter or a label.")
                                          .arg(formatCount(mostSelected)));
    saved.set_saved_ms(unixMillis(transaction.now().wall));
    saved.set_author(call.user().toStdString());
    return subject.savedPlans.save(saved, transaction).map([] { return api::SavePlan::Reply(); });
}

} // namespace

Result<> addSavedPlans(Runtime& runtime, FirmwareModule& subject)
{
    addEngineQuery<api::ListPlans>(runtime, api::Token::VIEWER, "Lists the drafts and templates of rollouts.",
                                   [&subject](const auto&) {
                                       api::ListPlans::Reply reply;
                                       for (const api::SavedPlan& plan : subject.savedPlans.all())
                                           *reply.add_plans() = plan;
                                       return reply;
                                   });
    addStagedCommand<api::SavePlan>(
        runtime, api::Token::OPERATOR, "Keeps a rollout's plan as a draft or a template.", api::topic::plans,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Saved the plan %1.").arg(toText(request.plan().name()))};
        },
        [&subject](const auto& call, const ReadView&) {
            call.commit(std::bind_front(savePlan, std::ref(subject), call));
        });
    addCommand<api::RemovePlan>(
        runtime, api::Token::OPERATOR, "Deletes a draft or a template.", api::topic::plans,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Removed the plan %1.").arg(toText(request.name()))};
        },
        [&subject](const auto& request, Transaction& transaction) -> Result<api::RemovePlan::Reply> {
            if (!subject.savedPlans.remove(request.name(), transaction))
                return fail(ErrorCode::NotFound, Text::tr("There is no saved plan “%1”.").arg(toText(request.name())));
            return api::RemovePlan::Reply();
        });
    return subject.savedPlans.load(runtime.viewAtStart().database);
}

} // namespace meshdeck::service
