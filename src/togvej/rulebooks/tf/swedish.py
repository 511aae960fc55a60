"""x"""

from togvej.operations.phrasebook import Tongue

SWEDISH_TONGUE = Tongue({}, {}, {})
