#pragma once

#include "models/base/bytes.h"

#include <QPlainTextEdit>

namespace meshdeck::ui {

/// Bytes as hex and text, with a range of them marked.
class HexView : public QPlainTextEdit {
    Q_OBJECT
public:
    HexView();

    void setBytes(ByteView bytes);
    void mark(std::size_t offset, std::size_t size);

Q_SIGNALS:
    void byteClicked(std::size_t offset);

protected:
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    Bytes m_bytes;
};

} // namespace meshdeck::ui
