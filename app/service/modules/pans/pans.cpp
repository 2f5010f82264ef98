#include "app/service/modules/pans/pans.h"

#include "app/service/modules/audit_format.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/topics.h"
#include "models/monitoring/pan_health.h"

namespace meshdeck::service {
namespace {

void listPans(Runtime& runtime, fleet::Nms& nms, const Call<api::ListPans>& call)
{
    const auto gather = [&runtime, &nms] {
        std::vector<monitoring::PanStatus> pans;
        for (const auto& [number, pan] : nms.fleet().pans().all())
            pans.push_back({pan, nms.airtime().usageOf(number, runtime.now().running)});
        return pans;
    };
    runtime.askWorker(gather, [call](const std::vector<monitoring::PanStatus>& pans, const ReadView& view) {
        call.reply(monitoring::healthOf(pans, view.devices));
    });
}

void listRelays(Runtime& runtime, fleet::Nms& nms, const Call<api::GetRelays>& call)
{
    const auto findNumber = [&nms, name = toText(call.request().pan())] {
        return nms.fleet().pans().findNamed(name).map([](const fleet::Pan* pan) { return pan->number; });
    };
    runtime.askWorker(findNumber, [call](const Result<std::int32_t>& found, const ReadView& view) {
        call.reply(found.map([&](std::int32_t number) { return monitoring::relaysIn(number, view.devices); }));
    });
}

Result<api::SetPan::Reply> setPan(CsmpEndpoint& csmp, const api::SetPan& request, Transaction& transaction)
{
    const fleet::PanTable& pans = csmp.nms().fleet().pans();
    const auto before = pans.findNamed(toText(request.pan()));
    if (!before)
        return fail(before);
    QMap<QString, QString> values;
    for (const api::Setting& setting : request.settings())
        values[toText(setting.name())] = toText(setting.value());
    const auto after = pans.edited(**before, values);
    if (!after)
        return fail(after);
    transaction.noteChanges((*before)->values(), after->values());
    csmp.savePan(*after);
    api::SetPan::Reply reply;
    reply.set_id(after->number);
    return reply;
}

} // namespace

void addPans(Runtime& runtime, CsmpEndpoint& csmp)
{
    fleet::Nms& nms = csmp.nms();
    addStagedQuery<api::ListPans>(
        runtime, api::Token::VIEWER, "Lists the PANs, with their settings, health and airtime.",
        [&runtime, &nms](const auto& call, const ReadView&) { listPans(runtime, nms, call); });
    addStagedQuery<api::GetRelays>(
        runtime, api::Token::VIEWER, "Ranks a PAN's relays and weak links by the devices behind them.",
        [&runtime, &nms](const auto& call, const ReadView&) { listRelays(runtime, nms, call); });
    addCommand<api::SetPan>(
        runtime, api::Token::OPERATOR,
        "Changes a PAN's name, radio, budget or multicast address. An empty value unsets one.", api::topic::devices,
        [](const auto& request, const auto&) {
            return AuditRecord{
                Text::phrase("Changed the PAN %1. %2").arg(toText(request.pan()), changesIn(request.settings()))};
        },
        [&csmp](const auto& request, Transaction& transaction) { return setPan(csmp, request, transaction); });
}

} // namespace meshdeck::service
