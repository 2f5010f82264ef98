#pragma once

#include "models/api/service.pb.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPlainTextEdit;

namespace meshdeck::ui {

/// A public key, in each form that device makers need.
class KeyView : public QWidget {
public:
    explicit KeyView(const QString& explanation);

    void setKey(const api::SigningKey& key);

private:
    QComboBox* m_format;
    QPlainTextEdit* m_text;
    QLabel* m_warning;
    api::SigningKey m_key;
};

} // namespace meshdeck::ui
