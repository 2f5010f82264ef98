#include "models/http/paging.h"

#include "models/api/devices.pb.h"
#include "models/api/watch.pb.h"
#include "models/base/eui64.h"
#include "models/base/text.h"
#include "models/http/translation.h"

namespace meshdeck::http {
namespace {

std::uint32_t numberIn(const google::protobuf::Message& request, const std::string& field)
{
    return request.GetReflection()->GetUInt32(request, request.GetDescriptor()->FindFieldByName(field));
}

void setNumber(google::protobuf::Message& request, const std::string& field, std::uint32_t value)
{
    request.GetReflection()->SetUInt32(&request, request.GetDescriptor()->FindFieldByName(field), value);
}

bool isInEidOrder(const api::ListDevices& request)
{
    const bool isByEid =
        request.sort_field().empty() ? request.sort() == api::ListDevices::EID : request.sort_field() == "eid";
    return isByEid && !request.descending();
}

std::optional<std::string> cursorAfterDevices(const api::ListDevices& request, const api::ListDevices::Reply& reply)
{
    const std::uint64_t end = std::uint64_t{request.offset()} + static_cast<std::uint64_t>(reply.eids_size());
    if (reply.eids().empty() || end >= reply.matching())
        return std::nullopt;
    return isInEidOrder(request) ? Eui64{*reply.eids().rbegin()}.toStdString() : std::to_string(end);
}

} // namespace

Result<> applyCursor(const Route& route, google::protobuf::Message& request, const QString& cursor)
{
    constexpr std::uint32_t mostOfShortRoutes = 5000;
    if (numberIn(request, "limit") == 0)
        setNumber(request, "limit", usualPageSize);
    // These requests would cut a larger page short, and it would then look like the last.
    if (route.paging != Paging::Devices && numberIn(request, "limit") > mostOfShortRoutes)
        return fail(ErrorCode::Limit,
                    Text::tr("Ask for at most %1 entries at a time.").arg(formatCount(mostOfShortRoutes)));
    if (cursor.isEmpty())
        return {};

    auto* devices = google::protobuf::DynamicCastToGenerated<api::ListDevices>(&request);
    auto* events = google::protobuf::DynamicCastToGenerated<api::ListEvents>(&request);
    bool isValid = false;
    if (devices && isInEidOrder(*devices)) {
        isValid = Eui64::parse(cursor).has_value();
        devices->set_after(cursor.toStdString());
    } else if (events && events->oldest_first()) {
        events->set_after(cursor.toULongLong(&isValid));
    } else if (events) {
        events->set_before(cursor.toULongLong(&isValid));
    } else {
        setNumber(request, "offset", cursor.toUInt(&isValid));
    }
    if (!isValid)
        return fail(Text::tr("“after” must be the “next” of an earlier page in the same order."));
    return {};
}

std::optional<std::string> cursorAfter(const Route& route, const google::protobuf::Message& request,
                                       const google::protobuf::Message& reply)
{
    if (route.paging == Paging::Devices)
        return cursorAfterDevices(dynamic_cast<const api::ListDevices&>(request),
                                  dynamic_cast<const api::ListDevices::Reply&>(reply));
    const auto rows = static_cast<std::uint32_t>(
        reply.GetReflection()->FieldSize(reply, reply.GetDescriptor()->FindFieldByName(std::string(route.list))));
    if (rows < numberIn(request, "limit"))
        return std::nullopt;
    if (route.paging == Paging::EventLog)
        return std::to_string(dynamic_cast<const api::ListEvents::Reply&>(reply).events().rbegin()->id());
    return std::to_string(numberIn(request, "offset") + rows);
}

} // namespace meshdeck::http
