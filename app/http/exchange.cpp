#include "app/http/exchange.h"

namespace meshdeck::http {

void Exchange::respond(Response response)
{
    m_response = std::move(response);
    m_wake();
}

void Exchange::beginStream(Response head)
{
    m_isStream = true;
    respond(std::move(head));
}

void Exchange::write(const std::string& text)
{
    m_unsent += text;
    m_wake();
}

void Exchange::endStream()
{
    m_hasEnded = true;
    m_wake();
}

} // namespace meshdeck::http
