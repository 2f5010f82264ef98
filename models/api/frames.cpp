#include "models/api/frames.h"

#include "models/api/frame.pb.h"
#include "models/base/text.h"

namespace meshdeck::api {

static_assert(static_cast<int>(ErrorCode::Invalid) == Frame::INVALID &&
              static_cast<int>(ErrorCode::Unavailable) == Frame::ErrorCode_MAX);

void setOutcome(Frame& reply, Result<std::string> body)
{
    if (body) {
        reply.set_body(std::move(*body));
        return;
    }
    reply.set_error(body.error().message.toStdString());
    reply.set_error_code(static_cast<Frame::ErrorCode>(body.error().code));
}

Result<std::string> takeOutcome(Frame& reply)
{
    if (!reply.has_error())
        return std::move(*reply.mutable_body());
    const bool isKnown = reply.error_code() != Frame::UNSPECIFIED && Frame::ErrorCode_IsValid(reply.error_code());
    return fail(isKnown ? static_cast<ErrorCode>(reply.error_code()) : ErrorCode::Invalid, toText(reply.error()));
}

} // namespace meshdeck::api
