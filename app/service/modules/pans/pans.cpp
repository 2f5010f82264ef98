#include "app/service/modules/pans/pans.h"

#include "app/service/modules/pans/border_routers.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/editing/selection.h"
#include "models/monitoring/mesh.h"
#include "models/monitoring/pan_health.h"

namespace meshdeck::service {
namespace {

void listPans(Runtime& runtime, fleet::Nms& nms, const Call<api::ListPans>& call)
{
    const auto gather = [&runtime, &nms] {
        std::vector<monitoring::PanStatus> pans;
        for (const auto& [number, pan] : nms.fleet().pans().all())
            pans.push_back({pan, nms.airtime().usageOf(number, runtime.now().running), borderRouterOf(nms, number)});
        return pans;
    };
    runtime.askWorker(gather, [call](const std::vector<monitoring::PanStatus>& pans, const ReadView& view) {
        call.reply(monitoring::healthOf(pans, view.devices));
    });
}

/// Replies with what `describe` makes of the named PAN's number and the devices.
template <typename Request, typename Describe>
void describePan(Runtime& runtime, fleet::Nms& nms, const Call<Request>& call, const std::string& name,
                 Describe describe)
{
    const auto findNumber = [&nms, name] {
        return nms.fleet().pans().findNamed(toText(name)).map([](const fleet::Pan* pan) { return pan->number; });
    };
    runtime.askWorker(findNumber, [call, describe](const Result<std::int32_t>& found, const ReadView& view) {
        call.reply(found.map([&](std::int32_t number) { return describe(number, view.devices); }));
    });
}

void giveMesh(Runtime& runtime, fleet::Nms& nms, const Call<api::GetMesh>& call, const ReadView& view)
{
    if (call.request().named().empty()) {
        call.reply(monitoring::meshOf(view.devices, call.request().pan()));
        return;
    }
    describePan(runtime, nms, call, call.request().named(), [](std::int32_t number, const fleet::DeviceTable& devices) {
        return monitoring::meshOf(devices, number, monitoring::PanKey::Number);
    });
}

Result<api::CountBehind::Reply> countBehind(const api::CountBehind& request, const ReadView& view)
{
    const auto relays = editing::select(view.devices, view.filterNames(), request.devices(), wallClock());
    if (!relays)
        return fail(relays);
    api::CountBehind::Reply reply;
    reply.set_behind(monitoring::countBehind(view.devices, *relays));
    return reply;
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
    addBorderRouters(runtime, nms);
    addStagedQuery<api::ListPans>(
        runtime, api::Token::VIEWER, "Lists the PANs, with their settings, health and airtime.",
        [&runtime, &nms](const auto& call, const ReadView&) { listPans(runtime, nms, call); });
    addStagedQuery<api::GetRelays>(runtime, api::Token::VIEWER,
                                   "Ranks a PAN's relays and weak links by the devices behind them.",
                                   [&runtime, &nms](const auto& call, const ReadView&) {
                                       describePan(runtime, nms, call, call.request().pan(), monitoring::relaysIn);
                                   });
    addQuery<api::CountBehind>(runtime, api::Token::VIEWER,
                               "Counts the other devices that are cut off while a selection of devices is silent.",
                               countBehind);
    addStagedQuery<api::GetMesh>(
        runtime, api::Token::VIEWER, "Gives a PAN's routing tree.",
        [&runtime, &nms](const auto& call, const ReadView& view) { giveMesh(runtime, nms, call, view); });
    addCommand<api::SetPan>(
        runtime, api::Token::OPERATOR,
        "Changes a PAN's name, radio, budget or multicast address. An empty value unsets one.", api::topic::devices,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Changed the PAN %1.").arg(toText(request.pan()))};
        },
        [&csmp](const auto& request, Transaction& transaction) { return setPan(csmp, request, transaction); });
}

} // namespace meshdeck::service
