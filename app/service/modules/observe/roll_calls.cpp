#include "app/service/modules/observe/observe.h"
#include "app/service/modules/selection.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/coap_endpoint.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/topics.h"
#include "models/audience/observer_alarms.h"
#include "models/audience/roll_call.h"
#include "models/observe/publisher.h"

namespace meshdeck::service {
namespace {

/// Keeps the last roll call of each published value. It lives on the worker thread.
class RollCallModule final : public Module {
public:
    RollCallModule(fleet::Nms& nms, CoapEndpoint& coap, observe::Publisher& publisher, events::EventLog& log)
        : m_nms(nms), m_config(coap.observing.config), m_publisher(publisher), m_alarms(coap.observationLog, log)
    {
    }

    Deadline advance(Now now)
    {
        std::erase_if(m_calls, [this](const auto& entry) { return !m_publisher.find(entry.first); });
        Deadline next = m_alarms.advance(now);
        for (const auto& [id, call] : m_calls)
            next = earliest(next, call->advance(*m_publisher.find(id), now));
        return next;
    }

    Result<api::StartRollCall::Reply> start(audience::RollCall::Plan plan, Now now)
    {
        const std::uint64_t id = plan.request.id();
        observe::ObservableResource* resource = m_publisher.find(id);
        if (!resource)
            return fail(ErrorCode::NotFound,
                        Text::tr("Observation %1 is no value that this service publishes.").arg(id));
        m_calls[id] = std::make_unique<audience::RollCall>(std::move(plan), m_nms.fleet(), m_nms.airtime(), m_config,
                                                           *resource, now);
        api::StartRollCall::Reply reply;
        *reply.mutable_roll_call() = m_calls[id]->results({}).roll_call();
        return reply;
    }

    [[nodiscard]] Result<audience::RollCall*> find(std::uint64_t id) const
    {
        const auto found = m_calls.find(id);
        if (found == m_calls.end())
            return fail(ErrorCode::NotFound,
                        Text::tr("Observation %1 has had no roll call since the service started.").arg(id));
        return found->second.get();
    }

private:
    fleet::Nms& m_nms;
    const observe::Config& m_config;
    observe::Publisher& m_publisher;
    audience::ObserverAlarms m_alarms;
    std::map<std::uint64_t, std::unique_ptr<audience::RollCall>> m_calls;
};

Result<audience::RollCall::Plan> planRollCall(const api::StartRollCall& request, const ReadView& view)
{
    if (Seconds(request.limit_s()) > 7 * 24h)
        return fail(ErrorCode::Limit, Text::tr("A roll call lasts at most a week."));
    api::Selection selection;
    selection.set_filter(request.filter());
    auto eids = selectEids(view, selection);
    if (!eids)
        return fail(eids);
    if (eids->empty())
        return fail(ErrorCode::NotFound, Text::tr("No device matches the filter."));
    audience::RollCall::Plan plan{request, std::move(*eids)};
    for (const fleet::Device& device : view.devices.all()) {
        if (device.wasHeard())
            ++plan.panSizes[device.panNumber()];
    }
    return plan;
}

} // namespace

void addRollCalls(Runtime& runtime, CsmpEndpoint& csmp, CoapEndpoint& coap, observe::Publisher& publisher,
                  events::EventLog& log)
{
    auto& subject = runtime.add<RollCallModule>(csmp.nms(), coap, publisher, log);
    if (runtime.listens())
        coap.addEngine({std::bind_front(&RollCallModule::advance, &subject)});

    addStagedCommand<api::StartRollCall>(
        runtime, api::Token::OPERATOR, "Begins to find out which devices hear a published value.",
        api::topic::observations,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Started a roll call for observation %1.").arg(request.id())};
        },
        [&subject, listens = runtime.listens()](const auto& call, const ReadView& view) {
            const auto plan = listens ? planRollCall(call.request(), view)
                                      : fail(ErrorCode::Unavailable, Text::tr("A roll call needs a running service."));
            if (plan)
                call.commit(
                    [&subject, plan](Transaction& transaction) { return subject.start(*plan, transaction.now()); });
            else
                call.reply(fail(plan));
        });
    addCommand<api::StopRollCall>(
        runtime, api::Token::OPERATOR, "Ends a roll call, and keeps its answers.", api::topic::observations,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Stopped the roll call for observation %1.").arg(request.id())};
        },
        [&subject](const auto& request, Transaction&) {
            return subject.find(request.id()).map([](audience::RollCall* call) {
                call->stop();
                return api::StopRollCall::Reply();
            });
        });
    addEngineQuery<api::GetRollCall>(
        runtime, api::Token::VIEWER, "Gives a published value's last roll call, and a range of its devices.",
        [&subject](const api::GetRollCall& request) -> Result<api::GetRollCall::Reply> {
            if (constexpr std::uint32_t most = 50'000; request.limit() > most)
                return fail(ErrorCode::Limit, Text::tr("Ask for at most %1 devices at a time.").arg(formatCount(most)));
            return subject.find(request.id()).map([&](const audience::RollCall* call) {
                return call->results(request);
            });
        });
}

} // namespace meshdeck::service
