#pragma once

#include "models/protocol/pm/mark.h"

namespace meshdeck::pm {

/// What a response's mark depends on.
struct RequestMarks {
    Mark mark;
    bool isSpecial = false; ///< The request has the opposite value of its block (§2.2).
};

/// Makes the marks that one end of a flow sends (§2). A retransmission repeats its mark, and asks for no new one.
///
/// Read literally, §2.2 would invert every packet of a client that has one request outstanding. So the client inverts
/// one packet well inside each block and, if that comes back, the next one.
class Marker {
public:
    explicit Marker(int block) : m_block(block) {}

    Mark nextRequest(Pattern pattern);
    void hearResponse(const Mark& mark);

    RequestMarks hearRequest(const Mark& mark);
    Mark nextResponse(const RequestMarks& prompt);

private:
    /// Counts a packet, and gives its Q.
    bool takeSquare() { return m_sent++ / m_block % 2 != 0; }

    int m_block;
    std::int64_t m_sent = 0;
    bool m_spin = true;
    bool m_cameBack = false;
    bool m_peerSquare = false;
    int m_peerRun = 0;
    int m_peerSpecials = 0;
};

} // namespace meshdeck::pm
