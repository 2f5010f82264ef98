#pragma once

#include "ui/compression/bit_strip.h"
#include "ui/widgets/fact_view.h"

class QComboBox;
class QLabel;
class QLineEdit;

namespace meshdeck::ui {

/// What a set makes of one packet, bit by bit, and why its other rules do not match.
class Workbench : public QWidget {
    Q_OBJECT
public:
    Workbench();

    void setCodec(std::shared_ptr<const schc::Codec> codec);
    void setMessage(ByteView message, schc::Direction direction);

Q_SIGNALS:
    void pickWanted();

private:
    void work();

    std::shared_ptr<const schc::Codec> m_codec;
    QComboBox* m_mode;
    QComboBox* m_direction;
    QLineEdit* m_input;
    QLabel* m_summary;
    QLabel* m_error;
    QLineEdit* m_result;
    BitStrip* m_strip;
    FactView* m_parts;
    FactView* m_trials;
};

} // namespace meshdeck::ui
