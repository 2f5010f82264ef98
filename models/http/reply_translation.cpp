#include "models/http/translation.h"

#include "models/api/devices.pb.h"
#include "models/api/stream.pb.h"
#include "models/http/json_writer.h"
#include "models/http/paging.h"

#include <google/protobuf/arena.h>

namespace meshdeck::http {

Response responseOf(const Route& route, const google::protobuf::Message& request, const Result<std::string>& serialized)
{
    if (!serialized && serialized.error().code == ErrorCode::Conflict && route.isFor<api::ReadStream>())
        return refusal(410, "expired", serialized.error().message);
    if (!serialized)
        return responseOf(serialized.error());
    google::protobuf::Arena arena;
    google::protobuf::Message& reply = *route.reply->New(&arena);
    if (!reply.ParseFromString(*serialized))
        return responseOf({Text::tr("The service's reply cannot be read."), ErrorCode::Unavailable});
    const auto* removal = google::protobuf::DynamicCastToGenerated<api::RemoveDevices::Reply>(&reply);
    if (removal && removal->removed() == 0 && route.method == "DELETE")
        return responseOf({Text::tr("There is no such device."), ErrorCode::NotFound});

    Response response{route.successStatus()};
    response.body.reserve(4 * serialized->size());
    appendJson(response.body, reply);
    if (route.paging != Paging::None) {
        const std::optional<std::string> next = cursorAfter(route, request, reply);
        response.body.back() = ',';
        response.body += R"("next":)" + (next ? '"' + *next + '"' : "null") + '}';
    }
    response.body += '\n';
    return response;
}

} // namespace meshdeck::http
