#include "app/http/event_follower.h"

#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/http/json_writer.h"
#include "models/http/translation.h"

namespace meshdeck::http {

EventFollower::EventFollower(ServiceCall& call, const Route& route, api::ReadStream request)
    : QObject(&call), m_call(call), m_route(route), m_request(std::move(request))
{
    call.onChange = [this](const std::string& topic) {
        const QString name = toText(topic);
        m_mayHaveNews |= name == api::topic::events || name == api::topic::firmware || name == api::topic::everything;
        readOn();
    };
    call.exchange().onDrained = [this] { readOn(); };
    connect(&m_silence, &QTimer::timeout, this, [this] {
        if (m_hasBegun && m_call.exchange().unsent() == 0)
            m_call.exchange().write(":\n\n");
        m_mayHaveNews = true;
    });
    m_silence.start(longestSilence);
    readOn();
}

void EventFollower::readOn()
{
    if (m_isBusy || !m_mayHaveNews || m_call.exchange().unsent() > 0)
        return;
    m_isBusy = true;
    m_mayHaveNews = false;
    m_call.ask(m_request, m_route.timeout, [this](const Result<std::string>& serialized) { take(serialized); });
}

void EventFollower::take(const Result<std::string>& serialized)
{
    api::ReadStream::Reply reply;
    if (!serialized || !reply.ParseFromString(*serialized)) {
        end(serialized ? Error{Text::tr("The service's reply cannot be read."), ErrorCode::Unavailable}
                       : serialized.error());
        return;
    }
    std::string text;
    if (!m_hasBegun) {
        m_hasBegun = true;
        m_call.exchange().beginStream({.contentType = "text/event-stream"});
        // An ID without data is no event. It tells a client that has asked from now on where to come back to.
        text = m_request.from_now() ? "id: " + std::to_string(reply.next()) + "\n\n" : ":\n\n";
    }
    for (const api::StreamEntry& entry : reply.events()) {
        text += "id: " + std::to_string(entry.id()) + "\ndata: ";
        appendJson(text, entry);
        text += "\n\n";
    }
    m_request.set_from_now(false);
    m_request.set_after(reply.next());
    m_mayHaveNews |= !reply.events().empty();
    m_isBusy = false;
    m_call.exchange().write(text);
    readOn();
}

void EventFollower::end(const Error& why)
{
    m_silence.stop();
    Response response = responseOf(m_route, m_request, fail(why));
    if (!m_hasBegun) {
        m_call.exchange().respond(std::move(response));
        return;
    }
    m_call.exchange().write("event: error\ndata: " + response.body + "\n\n");
    m_call.exchange().endStream();
}

} // namespace meshdeck::http
